import {
  avg,
  compare,
  filter,
  growth,
  not,
  or,
  queryPivot,
  sum,
  timeOffset,
  type Granularity,
  type Group,
  type Measure,
  type Where,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, day, roughly } from '../result-rows';
import { expect, it } from '../runner';
import { table, type ColumnType, type TestTable } from '../table';

const series = (type: ColumnType, values: Record<string, number>): TestTable =>
  table({ x: type, v: 'integer' }, ...Object.entries(values));
const x = filter('x');
const v = sum('v');
const offsetBy = (offset: string): Measure<number | null> => timeOffset(v, { using: 'x', offset });
const by = (granularity: Granularity): Group => ({ field: 'x', granularity, as: granularity });

/** Powers of two, so that a sum shows which days it covers. */
const SPRING = {
  '2024-02-28': 1,
  '2024-02-29': 2,
  '2024-03-01': 4,
  '2024-03-30': 8,
  '2024-03-31': 16,
  '2024-04-01': 32,
  '2024-04-30': 64,
};

export const offsets: Topic = (open) => {
  it.each(['date', 'datetime'] as const)(
    'moves a filter on a %s by calendar months',
    async (type) => {
      const t = await open(series(type, SPRING));
      const cases: [Where[], number][] = [
        [[x.ge('2024-04-01').lt('2024-05-01')], 28],
        [[x.between('2024-04-01', '2024-04-30')], 28],
        [[x.between('2024-03-29', '2024-04-30')], 30],
        [[x.in('2024-03-31')], 2],
        [[x.in('2024-04-30')], 8],
        [[x.between('2024-03-01', '2024-03-30')], 3],
        [[x.ge('2024-03-01'), x.le('2024-03-29')], 3],
      ];
      for (const [filters, expected] of cases) {
        const rows = await t.rows({ measures: { before: offsetBy('-1 month') }, filters });
        expect([filters, rows]).toEqual([filters, [[expected]]]);
      }
    },
  );

  it('pairs a leap day with 28 February, and counts that day once in the total', async () => {
    const t = await open(series('date', { ...SPRING, '2023-02-28': 100, '2023-03-01': 200 }));
    const query = { groupBy: 'x', measures: { before: offsetBy('-1 year') }, rollup: true };
    expect(await t.rows({ ...query, filters: [x.between('2024-02-01', '2024-02-29')] })).toEqual([
      [TOTAL, 100],
      [day('2024-02-28'), 100],
      [day('2024-02-29'), 100],
    ]);
    expect(await t.rows({ ...query, filters: [x.in('2024-03-01')] })).toContainEqual([
      day('2024-03-01'),
      200,
    ]);
  });

  it('takes a year before a week to be 52 weeks', async () => {
    const t = await open(
      series('date', { '2023-03-05': 1, '2023-03-06': 2, '2023-03-12': 4, '2024-03-04': 8 }),
    );
    const query = { groupBy: by('WEEK'), measures: { before: offsetBy('-1 year') } };
    expect((await t.rows(query)).at(-1)).toEqual([day('2024-03-04'), 6]);
    expect(await t.rows({ ...query, filters: [x.between('2024-03-04', '2024-03-10')] })).toEqual([
      [day('2024-03-04'), 6],
    ]);
  });

  it('moves groups either way with no filter, and is null with neither', async () => {
    const t = await open(series('date', SPRING));
    const measures = { before: offsetBy('-1 month'), after: offsetBy('2 months') };
    expect(await t.rows({ groupBy: [by('YEAR'), by('MONTH')], measures, rollup: true })).toEqual([
      [TOTAL, TOTAL, null, null],
      [day('2024-01-01'), TOTAL, null, null],
      [day('2024-01-01'), day('2024-02-01'), null, 96],
      [day('2024-01-01'), day('2024-03-01'), 3, null],
      [day('2024-01-01'), day('2024-04-01'), 28, null],
    ]);
    expect(await t.rows({ measures })).toEqual([[null, null]]);
  });

  it.each([
    ['integer', 2022, 2023, 2024],
    ['date', '2022-06-01', '2023-06-01', '2024-06-01'],
  ] as const)(
    'has nothing to compare a %s filter with unless it ends',
    async (type, first, second, third) => {
      const t = await open(
        table({ x: type, v: 'integer' }, [first, 15], [second, 30], [third, 100]),
      );
      const measures = { before: offsetBy('-1 year') };
      const cases: [Where[], number | null][] = [
        [[x.ge(third)], null],
        [[x.isNotNull()], null],
        [[x.notIn(first)], null],
        [[not(x.le(second))], null],
        [[or(x.in(first), x.ge(third))], null],
        [[x.le(third)], 45],
        [[not(x.gt(third))], 45],
        [[x.ge(third), x.le(third)], 30],
      ];
      for (const [filters, expected] of cases) {
        expect([filters, await t.rows({ measures, filters })]).toEqual([filters, [[expected]]]);
      }
      const rows = await t.rows({ groupBy: 'x', measures, filters: [x.ge(third)], rollup: true });
      expect(rows.map((row) => row[1])).toEqual([null, 30]);
    },
  );

  it('follows the local calendar over a change of the clocks', async () => {
    const hours = {
      '2024-11-02T05:30Z': 1,
      '2024-11-03T05:30Z': 2,
      '2024-11-03T06:30Z': 4,
      '2024-11-04T05:30Z': 9,
    };
    const t = await open(series('timestamp', hours), { timeZone: 'America/New_York' });
    const measures = { change: growth(v, { using: 'x', offset: '-1 day' }) };
    const changes = async (grain: Granularity): Promise<unknown[]> =>
      (await t.rows({ groupBy: by(grain), measures })).map((row) => row[1]);
    expect(await changes('DAY')).toEqual([null, 500, 50]);
    expect(await changes('HOUR')).toEqual([null, 100, 300, null]);
  });

  it('compares the month to date with the same days of the month before', async () => {
    const days = { '2024-02-01': 10, '2024-02-10': 30, '2024-02-11': 99, '2024-03-10': 30 };
    const t = await open(series('date', days), { now: '2024-03-10T15:00Z' });
    const before = timeOffset(avg('v'), { using: 'x', offset: '-1 month' });
    const measures = { before, points: avg('v').minus(before) };
    expect(await t.rows({ measures, filters: [x.relative('Month to date')] })).toEqual([[20, 10]]);
  });

  it.each([
    ['integer', 2023, 2024, x.in(2024)],
    ['date', '2023-06-01', '2024-06-01', x.between('2024-01-01', '2024-12-31')],
  ] as const)(
    'moves the filter on a year of type %s, and keeps the others',
    async (type, then, now, year) => {
      const t = await open(
        table(
          { x: type, region: 'string', v: 'integer' },
          [then, 'EU', 100],
          [then, 'US', 70],
          [now, 'EU', 120],
        ),
      );
      const measures = {
        v,
        before: offsetBy('-1 year'),
        growth: growth(v, { using: 'x', offset: '-1 year' }),
      };
      expect(await t.rows({ measures, filters: [year, filter('region').in('EU')] })).toEqual([
        [120, 100, 20],
      ]);
    },
  );

  it('takes the first of several years, unless it groups by them', async () => {
    const t = await open(series('integer', { 2011: 1, 2012: 2, 2013: 8, 2018: 16, 2019: 24 }));
    const measures = {
      before: offsetBy('-1 year'),
      growth: growth(v, { using: 'x', offset: '-1 year' }),
    };
    const query = { measures, filters: [x.in(2012, 2013, 2019)] };
    expect(await t.rows(query)).toEqual([[1, 100]]);
    expect(await t.rows({ ...query, groupBy: 'x', rollup: true })).toEqual(
      roughly([
        [TOTAL, 19, 1500 / 19],
        [2012, 1, 100],
        [2013, 2, 300],
        [2019, 16, 50],
      ]),
    );
  });

  it('moves all of several years with `years: "all"`', async () => {
    const t = await open(series('integer', { 2011: 1, 2012: 2, 2013: 10 }));
    const options = { using: 'x', offset: '-1 year', years: 'all' } as const;
    const measures = { before: timeOffset(v, options), growth: growth(v, options) };
    expect(await t.rows({ measures, filters: [x.in(2012, 2013)] })).toEqual([[3, 300]]);
  });

  it('measures growth against the size of the earlier value, and sorts by it', async () => {
    const pairs = { rise: [-100, -50], flat: [7, 7], new: [null, 5], zero: [0, 5] };
    const rows = Object.entries(pairs).flatMap(([name, values]) =>
      values.map((value, i) => [name, 2023 + i, value]),
    );
    const t = await open(table({ name: 'string', x: 'integer', v: 'integer' }, ...rows));
    const measures = {
      growth: growth(v, { using: 'x', offset: '-1 year' }),
      fraction: compare(v, { method: 'relative', period: { year: 'x' } }),
      delta: v.minus(offsetBy('-1 year')),
    };
    const orderBy = [{ field: 'growth', desc: true }];
    expect(
      await t.rows({ groupBy: ['x', 'name'], measures, filters: [x.in(2024)], orderBy }),
    ).toEqual([
      [2024, 'rise', 50, 0.5, 50],
      [2024, 'flat', 0, 0, 0],
      [2024, 'new', null, null, null],
      [2024, 'zero', null, null, 5],
    ]);
  });

  it('gives the same growth wherever the time is in a pivot', async () => {
    const t = await open(
      table(
        { x: 'date', shop: 'string', v: 'integer' },
        ['2024-01-05', 'a', 10],
        ['2024-01-06', 'b', 30],
        ['2024-02-07', 'a', 20],
      ),
    );
    const query = {
      source: 't',
      measures: { growth: growth(v, { using: 'x', offset: '-1 month' }) },
      filters: [x.between('2024-02-01', '2024-02-29')],
    };
    const across = await queryPivot(t.engine, { ...query, groupBy: 'shop', pivotBy: by('MONTH') });
    const down = await queryPivot(t.engine, { ...query, groupBy: by('MONTH'), pivotBy: 'shop' });
    expect(across.cells).toEqual([
      [-50, -50],
      [100, 100],
    ]);
    expect(down.cells).toEqual([
      [-50, 100],
      [-50, 100],
    ]);
  });
};
