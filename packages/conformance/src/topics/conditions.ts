import { and, avg, count, filter, not, or, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const items = table(
  { x: 'string', size: 'integer' },
  ['a', 1],
  ['a', 9],
  ['b', 5],
  ['b', 7],
  ['c', 20],
  ['d', null],
  [null, 5],
);
const x = filter('x');
const size = filter('size');
const byX = { groupBy: 'x', measures: { total: sum('size'), mean: avg('size') } };

export const conditions: Topic = (open) => {
  it('nests and, or and not', async () => {
    const t = await open(items);
    const nested = or(and(x.in('a', 'b'), not(size.lt(7))), size.isNull());
    expect(await t.matchingValues(nested)).toEqual(['a', 'b', 'd']);
    expect(await t.matchingValues(not(nested))).toEqual(['a', 'b', 'c', null]);
    expect(await t.rows({ measures: { n: count().filter(nested) } })).toEqual([[3]]);
  });

  it('keeps every row for an empty and, and none for an empty or', async () => {
    const t = await open(items);
    expect([await t.count(and()), await t.count(or()), await t.count(not(or()))]).toEqual([
      7, 0, 7,
    ]);
  });

  it('tests for null', async () => {
    const t = await open(items);
    expect(await t.matchingValues(size.isNull())).toEqual(['d']);
    expect(await t.count(size.isNotNull(), x.isNotNull())).toBe(5);
  });

  it('keeps the groups whose measures pass having', async () => {
    const t = await open(items);
    const having = [filter('total').ge(10), filter('mean').equal(5)];
    expect(await t.rows({ ...byX, having })).toEqual([['a', 10, 5]]);
    expect(await t.rows({ ...byX, having: [or(filter('total').isNull(), x.in('c'))] })).toEqual([
      ['c', 20, 20],
      ['d', null, null],
    ]);
  });

  it('applies having to calculated measures, and before the limit', async () => {
    const t = await open(items);
    const measures = { half: sum('size').map((total) => total / 2) };
    const query = { groupBy: 'x', measures, having: [filter('half').gt(5.5)], limit: 1 };
    expect(await t.engine.query({ source: 't', ...query })).toMatchObject({
      rows: [{ x: 'b', half: 6 }],
      truncated: true,
    });
  });

  it('leaves the value of a total as it is under having', async () => {
    const t = await open(items);
    const query = { groupBy: 'x', measures: { total: sum('size') }, rollup: true };
    expect(await t.rows({ ...query, having: [filter('total').gt(15)] })).toEqual([
      [TOTAL, 47],
      ['c', 20],
    ]);
  });
};
