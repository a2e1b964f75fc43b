import { filter, type FilterInput, type Value } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column, table } from '../table';

const x = filter('x');

const ON_ONE_TO_FIVE: [FilterInput, Value[]][] = [
  [x.in(2, 4, 9), [2, 4]],
  [x.notIn(2, 4), [1, 3, 5, null]],
  [x.equal(3), [3]],
  [x.gt(3), [4, 5]],
  [x.ge(3), [3, 4, 5]],
  [x.lt(3), [1, 2]],
  [x.le(3), [1, 2, 3]],
  [x.between(2, 4), [2, 3, 4]],
  [x.between(4, 2), []],
  [x.ge(2).le(4), [2, 3, 4]],
  [x.ge(2).lt(4), [2, 3]],
  [x.gt(2).le(4), [3, 4]],
  [x.gt(2).lt(4), [3]],
  [x.gt(2.5).lt(4.001), [3, 4]],
  [x.equal(2.999), []],
  [x.lt(1e300), [1, 2, 3, 4, 5]],
  [{ field: 'x', operation: 'GE,LT', values: [1, 2, 4, 6] }, [1, 4, 5]],
  [{ field: 'x', operation: 'GE,LT', values: [1, 3, null] }, [1, 2, null]],
  [{ field: 'x', operation: '>=', values: [5] }, [5]],
  [{ field: 'x', values: [1, 5] }, [1, 5]],
];

export const filters: Topic = (open) => {
  it.each(['integer', 'number', 'decimal'] as const)(
    'applies every operation to a column of type %s',
    async (type) => {
      const t = await open(column(type, 1, 2, 3, 4, 5, null));
      for (const [input, expected] of ON_ONE_TO_FIVE) {
        expect([input, await t.matchingValues(input)]).toEqual([input, expected]);
      }
    },
  );

  it('compares a number given as text by its value', async () => {
    const t = await open(column('integer', 9, 10));
    expect(await t.matchingValues(x.gt('9'))).toEqual([10]);
  });

  it('finds a decimal by the number that results show', async () => {
    const t = await open(column('decimal', 0.1, 0.3, -12.34));
    expect(await t.matchingValues(x.in(0.3, -12.34))).toEqual([-12.34, 0.3]);
    expect(await t.matchingValues(x.le(0.1))).toEqual([-12.34, 0.1]);
    expect(await t.matchingValues(x.ge(0.1 + 0.2))).toEqual([]);
  });

  it('keeps no row for an empty list, and every row for its opposite', async () => {
    const t = await open(column('string', 'a', 'b', null));
    expect([await t.count(), await t.count(x.in()), await t.count(x.notIn())]).toEqual([3, 0, 3]);
  });

  it('takes a list of thousands of values', async () => {
    const t = await open(column('integer', 1, 2, 5998, 6000));
    expect(await t.matchingValues(x.in(Array.from({ length: 3000 }, (_, i) => 2 * i)))).toEqual([
      2, 5998,
    ]);
  });

  it('keeps the rows that pass all filters', async () => {
    const t = await open(
      table({ x: 'integer', y: 'string' }, [1, 'a'], [2, 'a'], [3, 'b'], [4, 'a']),
    );
    expect(await t.matchingValues(x.gt(1), filter('y').in('a'), x.notIn(4))).toEqual([2]);
  });
};
