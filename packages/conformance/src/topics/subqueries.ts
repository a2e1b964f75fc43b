import { avg, count, filter, max, sum } from '@imkit/engine';
import { TOTAL, day } from '../result-rows';
import { expect, it } from '../runner';
import type { Topic } from '../fixture';
import { table } from '../table';

const scores = table(
  { name: 'string', class: 'string', on: 'date', score: 'integer' },
  ['ann', 'x', '2024-01-10', 10],
  ['ann', 'x', '2024-02-10', 20],
  ['bob', 'x', '2024-01-20', 50],
  ['cat', 'y', '2024-01-30', 4],
  ['cat', 'y', '2024-02-01', 6],
);
const perStudent = { groupBy: 'name', measures: { total: sum('score') } };
const measures = { mean: avg('total') };

export const subqueries: Topic = (open) => {
  it("averages the students' totals", async () => {
    const t = await open(scores);
    expect(await t.rows({ subquery: perStudent, measures })).toEqual([[30]]);
  });

  it("groups by a subquery's alias, with totals", async () => {
    const t = await open(scores);
    const subquery = { ...perStudent, groupBy: ['name', { field: 'class', as: 'room' }] };
    expect(await t.rows({ subquery, groupBy: 'room', measures, rollup: true })).toEqual([
      [TOTAL, 30],
      ['x', 40],
      ['y', 10],
    ]);
  });

  it('filters its outputs outside, and the other fields inside', async () => {
    const t = await open(scores);
    const filters = [filter('on').lt('2024-02-01'), filter('total').ge(10)];
    expect(await t.rows({ subquery: perStudent, select: '*', filters })).toEqual([
      ['ann', 10],
      ['bob', 50],
    ]);
  });

  it('reads buckets, filtered measures and arithmetic', async () => {
    const t = await open(scores);
    const subquery = {
      groupBy: { field: 'on', granularity: 'MONTH' },
      measures: { share: count().filter(filter('class').in('y')).divide(count()) },
    } as const;
    const groupBy = { field: 'on', granularity: 'YEAR' } as const;
    expect(await t.rows({ subquery, groupBy, measures: { most: max('share') } })).toEqual([
      [day('2024-01-01'), 0.5],
    ]);
  });

  it('cuts a subquery by its own order and limit', async () => {
    const t = await open(scores);
    const subquery = { ...perStudent, orderBy: [{ field: 'total', desc: true }], limit: 2 };
    expect(await t.rows({ subquery, measures })).toEqual([[40]]);
  });

  it('nests subqueries', async () => {
    const t = await open(scores);
    const inner = { ...perStudent, groupBy: ['class', 'name'] };
    const subquery = { subquery: inner, groupBy: 'class', measures };
    const query = { subquery, measures: { best: max('mean') } };
    expect(await t.rows(query)).toEqual([[40]]);
    expect(await t.rows({ ...query, filters: [filter('score').lt(50)] })).toEqual([[30]]);
  });
};
