import { avg, count, field, filter, max, or, sum, timeOffset, type Query } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, day } from '../result-rows';
import { expect, it } from '../runner';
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
const bands = {
  type: 'inner',
  data: [
    { name: 'low', min: 0, max: 25 },
    { name: 'high', min: 25, max: 100 },
  ],
} as const;
const bandOf = (key: string): Query['joins'] => ({
  band: {
    ...bands,
    on: [
      [key, '>=', 'min'],
      [key, '<', 'max'],
    ],
  },
});
const monthly = {
  groupBy: { field: 'on', granularity: 'MONTH' },
  measures: { total: sum('score') },
} as const;
const all = { all: sum('total') };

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

  it("joins bands to a subquery's output, with totals and filters on both sides", async () => {
    const t = await open(scores);
    const query = {
      subquery: perStudent,
      joins: bandOf('total'),
      groupBy: 'band.name',
      measures: { n: count() },
    };
    expect(await t.rows({ ...query, rollup: true })).toEqual([
      [TOTAL, 3],
      ['high', 2],
      ['low', 1],
    ]);
    const filters = [filter('band.name').in('low'), filter('on').lt('2024-02-01')];
    expect(await t.rows({ ...query, filters })).toEqual([['low', 2]]);
    const { fields } = await t.engine.describe({ source: 't', ...query });
    expect(fields.has('band.name')).toBe(true);
  });

  it('defines fields on outputs, and joins to the output of a nested subquery', async () => {
    const t = await open(scores);
    const query = {
      joins: bandOf('half'),
      fields: { half: { value: field('total').divide(2) }, level: { column: 'band.name' } },
      subquery: { subquery: perStudent, groupBy: 'level', measures: { n: count() } },
    };
    expect(await t.rows({ ...query, select: '*' })).toEqual([
      ['high', 1],
      ['low', 2],
    ]);
  });

  it('joins before the subquery on a name that the source has too', async () => {
    const t = await open(scores);
    const query = {
      joins: bandOf('score'),
      subquery: { groupBy: 'name', measures: { score: sum('score') } },
      measures: { all: sum('score') },
    };
    expect(await t.rows({ ...query, filters: [filter('band.name').in('low')] })).toEqual([[40]]);
    await expect(t.rows({ ...query, groupBy: 'band.name' })).rejects.toThrow(
      'is made before the subquery',
    );
  });

  it('applies a filter on a bucketed field to its rows, at any depth', async () => {
    const t = await open(scores);
    const nested = (groupBy: Query['groupBy']): Query['subquery'] => ({
      subquery: monthly,
      groupBy,
      measures: { total: sum('total') },
    });
    const ungrouped = nested([]);
    const on = filter('on');
    for (const subquery of [
      monthly,
      nested('on'),
      nested({ field: 'on', granularity: 'YEAR' }),
      ungrouped,
    ]) {
      for (const [where, expected] of [
        [on.between('2024-01-15', '2024-01-31'), 54],
        [on.between('2024-01-01', '2024-01-15'), 10],
        [on.ge('2024-02-01'), 26],
        [on.in('2024-02-01'), 6],
        [on.notIn('2024-01-20'), 40],
      ] as const) {
        expect(await t.rows({ subquery, measures: all, filters: [where] })).toEqual([[expected]]);
        // A measure can filter only by the subquery's outputs.
        if (subquery === ungrouped) continue;
        expect(await t.rows({ subquery, measures: { all: all.all.filter(where) } })).toEqual([
          [expected],
        ]);
      }
    }
  });

  it('applies a filter that cuts through steps to their rows', async () => {
    const t = await open(scores);
    const subquery = {
      groupBy: ['name', { field: 'score', step: 25 }],
      measures: { total: count() },
    };
    const query = { subquery, measures: all };
    const middling = filter('score').between(5.5, 10);
    expect(await t.rows({ ...query, filters: [middling] })).toEqual([[2]]);
    expect(await t.rows({ ...query, filters: [or(middling, filter('name').in('bob'))] })).toEqual([
      [3],
    ]);
    await expect(
      t.rows({ ...query, filters: [or(middling, filter('total').gt(1))] }),
    ).rejects.toThrow('Split the filter');
  });

  it('shifts a filter on part of a bucket, and lists the whole bucket behind a row', async () => {
    const t = await open(scores);
    const before = timeOffset(all.all, { using: 'on', offset: '-1 month' });
    const query: Query = {
      source: 't',
      subquery: monthly,
      groupBy: 'on',
      measures: { ...all, before },
    };
    expect(
      await t.rows({ ...query, filters: [filter('on').between('2024-02-05', '2024-02-15')] }),
    ).toEqual([[day('2024-02-01'), 20, 10]]);
    const result = await t.engine.query(query);
    expect(await t.rows(await t.engine.detailQuery(query, result, result.rows[0]!))).toEqual([
      [day('2024-01-01'), 64],
    ]);
  });

  it('fills in the null measures of a subquery', async () => {
    const t = await open(scores);
    const total = sum('score').filter(filter('class').in('x')).orElse(1);
    expect(await t.rows({ subquery: { groupBy: 'name', measures: { total } }, measures })).toEqual([
      [27],
    ]);
  });
};
