import { filter, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { table } from '../table';

const ODD_NAMES = [
  'two words',
  'a"b',
  "it's",
  'a.b',
  'select',
  'a\\',
  '`',
  '$1',
  '?',
  '1',
  'größe 😀',
  'constructor',
  't0',
  '"; DROP TABLE t; --',
];

export const names: Topic = (open) => {
  it('groups, filters, adds and orders columns with any name', async () => {
    const types = Object.fromEntries(ODD_NAMES.map((name) => [name, 'integer'] as const));
    const t = await open(table(types, ...[1, 2, 2, 3].map((value) => ODD_NAMES.map(() => value))));
    for (const name of ODD_NAMES) {
      const rows = await t.rows({
        groupBy: name,
        measures: { total: sum(name) },
        filters: [filter(name).gt(1)],
        orderBy: [{ field: name, desc: true }],
        limit: 5,
      });
      expect({ name, rows }).toEqual({
        name,
        rows: [
          [3, 3],
          [2, 4],
        ],
      });
    }
  });

  it('joins a table with any name', async () => {
    const odd = 'my "odd".table';
    const t = await open(table({ k: 'integer' }, [1]), {
      tables: { [odd]: table({ k: 'integer', v: 'string' }, [1, 'one']) },
      joins: { '"': { table: odd, on: { k: 'k' } } },
    });
    expect(await t.rows({ groupBy: '".v' })).toEqual([['one']]);
  });

  it('filters on a column, not on the measure that has its name', async () => {
    const t = await open(table({ amount: 'integer' }, [1], [2], [3]));
    expect(
      await t.rows({ measures: { amount: sum('amount') }, filters: [filter('amount').gt(1)] }),
    ).toEqual([[5]]);
  });

  it('names the nearest table to one that it lacks', async () => {
    const { provider } = await open(table({ k: 'integer' }), {
      tables: { flights: table({ k: 'integer' }) },
    });
    await expect(provider.describe('flihgts')).rejects.toMatchObject({
      code: 'UNKNOWN_TABLE',
      message: 'Unknown table "flihgts". Did you mean "flights"?',
    });
  });
};
