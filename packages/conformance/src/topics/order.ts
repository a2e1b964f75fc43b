import { count, filter, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column, table } from '../table';

const scores = table(
  { name: 'string', year: 'integer', v: 'integer' },
  ['A', 2024, 1],
  ['B', 2024, 5],
  ['C', 2024, null],
  ['A', 2023, 100],
  [null, 2024, 5],
);
const byName = {
  groupBy: 'name',
  measures: { total: sum('v') },
  filters: [filter('year').in(2024)],
};

export const order: Topic = (open) => {
  it('picks the top members among the filtered rows, and never a null', async () => {
    const t = await open(scores);
    expect(
      await t.rows({ ...byName, orderBy: [{ field: 'total', desc: true }], limit: 1 }),
    ).toEqual([['B', 5]]);
    expect(await t.rows({ ...byName, orderBy: [{ field: 'total' }], limit: 1 })).toEqual([
      ['A', 1],
    ]);
  });

  it('settles ties by the groups, with nulls last', async () => {
    const t = await open(scores);
    expect(await t.rows({ ...byName, orderBy: [{ field: 'total', desc: true }] })).toEqual([
      ['B', 5],
      [null, 5],
      ['A', 1],
      ['C', null],
    ]);
  });

  it('keeps a null group last in descending order', async () => {
    const t = await open(scores);
    expect(
      await t.rows({ groupBy: 'name', orderBy: [{ field: 'name', desc: true }], limit: 2 }),
    ).toEqual([['C'], ['B']]);
  });

  it('cuts text in the order of its code points', async () => {
    const t = await open(column('string', 'a', 'b', 'c', 'Z'));
    expect(await t.rows({ groupBy: 'x', limit: 1 })).toEqual([['Z']]);
  });

  it('orders by a calculated measure before it cuts', async () => {
    const t = await open(scores);
    const measures = { mean: sum('v').divide(count()) };
    expect(
      await t.rows({ groupBy: 'year', measures, orderBy: [{ field: 'mean' }], limit: 1 }),
    ).toEqual([[2024, 2.75]]);
  });

  it.each([
    [0, true],
    [3, true],
    [4, false],
    [5, false],
  ])('with a limit of %i on four groups, says truncated: %s', async (limit, truncated) => {
    const { engine } = await open(scores);
    const result = await engine.query({ source: 't', ...byName, limit });
    expect([result.rows.length, result.truncated]).toEqual([Math.min(limit, 4), truncated]);
  });
};
