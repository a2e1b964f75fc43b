import { avg, compare, count, countDistinct, filter, median, sum, type Query } from '@imkit/engine';
import { cities, GEO_LEVELS } from '../cities';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const pop = sum('population');
const byCity = { groupBy: GEO_LEVELS, measures: { pop } };

/** Each row of the full rollup, with its share of its parent. */
const ROLLUP = [
  [TOTAL, TOTAL, TOTAL, 28.5, 1],
  ['am', TOTAL, TOTAL, 17, 0.5964912280701754],
  ['am', 'canada', TOTAL, 6, 0.35294117647058826],
  ['am', 'canada', 'montreal', 2, 0.3333333333333333],
  ['am', 'canada', 'otawa', 1, 0.16666666666666666],
  ['am', 'canada', 'toronto', 3, 0.5],
  ['am', 'usa', TOTAL, 11, 0.6470588235294118],
  ['am', 'usa', 'chicago', 3, 0.2727272727272727],
  ['am', 'usa', 'nyc', 8, 0.7272727272727273],
  ['eu', TOTAL, TOTAL, 11.5, 0.40350877192982454],
  ['eu', 'france', TOTAL, 2.5, 0.21739130434782608],
  ['eu', 'france', 'lyon', 0.5, 0.2],
  ['eu', 'france', 'paris', 2, 0.8],
  ['eu', 'uk', TOTAL, 9, 0.782608695652174],
  ['eu', 'uk', 'london', 9, 1],
];
const POPULATIONS = ROLLUP.map((row) => row.slice(0, -1));

export const totals: Topic = (open) => {
  it('rolls up every group, with each total before its members', async () => {
    const t = await open(cities);
    expect(await t.rows({ ...byCity, rollup: true })).toEqual(POPULATIONS);
  });

  it('rolls up only the groups that are named', async () => {
    const t = await open(cities);
    expect(await t.rows({ ...byCity, rollup: ['country', 'city'] })).toEqual(POPULATIONS.slice(1));
  });

  it('compares with the parent, whether or not totals are shown', async () => {
    const t = await open(cities, { hierarchies: { geo: GEO_LEVELS } });
    const ratio = (parent: string | string[]): Omit<Query, 'source'> => ({
      groupBy: GEO_LEVELS,
      measures: { pop, ratio: compare(pop, { method: 'ratio', parent }) },
    });
    expect(await t.rows({ ...ratio(GEO_LEVELS), rollup: true })).toEqual(ROLLUP);
    expect(await t.rows(ratio('geo'))).toEqual(ROLLUP.filter((row) => !row.includes(TOTAL)));
  });

  it("sorts each level by its own subtotal, and keeps a cut row's parents whole", async () => {
    const t = await open(cities);
    const orderBy = [{ field: 'pop', desc: true }];
    expect(await t.rows({ ...byCity, rollup: true, orderBy, offset: 1, limit: 2 })).toEqual([
      [TOTAL, TOTAL, TOTAL, 28.5],
      ['am', TOTAL, TOTAL, 17],
      ['am', 'usa', TOTAL, 11],
      ['am', 'usa', 'chicago', 3],
      ['am', 'canada', TOTAL, 6],
      ['am', 'canada', 'toronto', 3],
    ]);
  });

  it('takes totals and "Other" from the rows, not from the cells', async () => {
    const t = await open(
      table(
        { x: 'string', user: 'string', won: 'integer', played: 'integer' },
        ['a', 'u1', 1, 1],
        ['a', 'u2', 0, 1],
        ['b', 'u2', 1, 8],
        ['c', 'u3', 50, 50],
      ),
    );
    const measures = {
      ratio: sum('won').divide(sum('played')),
      users: countDistinct('user'),
      middle: median('played'),
      mean: avg('played'),
    };
    const both = [0.2, 2, 1, 10 / 3];
    const filters = [filter('x').in('a', 'b')];
    const [total] = await t.rows({ groupBy: 'x', measures, filters, rollup: true });
    const [, rest] = await t.rows({ groupBy: { field: 'x', top: 1, other: true }, measures });
    expect([total!.slice(1), rest!.slice(1)]).toEqual([both, both]);
  });

  it('gives the grand total alone when no row passes', async () => {
    const t = await open(cities);
    const measures = { pop, n: count() };
    const filters = [filter('city').in('rome')];
    expect(await t.rows({ groupBy: GEO_LEVELS, measures, filters, rollup: true })).toEqual([
      [TOTAL, TOTAL, TOTAL, null, 0],
    ]);
  });
};
