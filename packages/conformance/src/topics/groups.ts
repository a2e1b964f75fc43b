import { count, filter, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column, table } from '../table';

const pairs = table(
  { a: 'string', b: 'boolean', v: 'integer' },
  ['p', true, 1],
  ['p', true, 2],
  ['p', null, 4],
  [null, false, 8],
);

export const groups: Topic = (open) => {
  it('gives a row for each combination that occurs', async () => {
    const t = await open(pairs);
    expect(await t.rows({ groupBy: ['a', 'b'], measures: { total: sum('v') } })).toEqual([
      ['p', true, 3],
      ['p', null, 4],
      [null, false, 8],
    ]);
  });

  it('lists distinct values when there is no measure', async () => {
    const t = await open(pairs);
    expect(await t.rows({ groupBy: 'a' })).toEqual([['p'], [null]]);
  });

  it('gives no group when no row passes', async () => {
    const t = await open(pairs);
    expect(
      await t.rows({ groupBy: 'a', measures: { n: count() }, filters: [filter('v').gt(8)] }),
    ).toEqual([]);
  });

  it.each(['integer', 'number', 'decimal'] as const)(
    'puts a value on an edge in the step that it starts, for type %s',
    async (type) => {
      const t = await open(column(type, 0, 10, 20));
      expect(await t.buckets({ step: 10 })).toEqual([
        [0, 1],
        [10, 1],
        [20, 1],
      ]);
      expect(await t.bucketRanges({ step: 10 })).toEqual([
        [0, 10, 1],
        [10, 20, 1],
        [20, 30, 1],
      ]);
      expect(await t.count(filter('x').ge(0).lt(30))).toBe(3);
    },
  );

  it('rounds negative numbers down, and keeps null apart', async () => {
    const t = await open(column('integer', -11, -10, -1, 9, null));
    expect(await t.buckets({ step: 10 })).toEqual([
      [-20, 1],
      [-10, 2],
      [0, 1],
      [null, 1],
    ]);
  });

  it.each(['number', 'decimal'] as const)(
    'has exact edges for a step of 0.1, for type %s',
    async (type) => {
      const t = await open(column(type, 0.29, 0.3, 0.7, -0.3));
      expect(await t.buckets({ step: 0.1 })).toEqual([
        [-0.3, 1],
        [0.2, 1],
        [0.3, 1],
        [0.7, 1],
      ]);
      expect(await t.bucketRanges({ step: 0.1 })).toEqual([
        [-0.3, -0.2, 1],
        [0.2, 0.3, 1],
        [0.3, 0.4, 1],
        [0.7, 0.8, 1],
      ]);
    },
  );

  it('cuts integers by a fractional step', async () => {
    const t = await open(column('integer', 2, 3, 4, 5));
    expect(await t.buckets({ step: 2.5 })).toEqual([
      [0, 1],
      [2.5, 2],
      [5, 1],
    ]);
  });

  it('groups by one field twice', async () => {
    const t = await open(column('integer', 1, 12));
    expect(await t.rows({ groupBy: [{ field: 'x', step: 10, as: 'tens' }, 'x'] })).toEqual([
      [0, 1],
      [10, 12],
    ]);
  });
};
