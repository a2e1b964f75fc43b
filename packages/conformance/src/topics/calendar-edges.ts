import { avg, count, extract, filter, sum, timeOffset } from '@imkit/engine';
import { bucketOfX as by, everyDay } from '../daily';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { table } from '../table';

const x = filter('x');
const v = sum('v');
const eachYear = { orderBy: 'x', partitionBy: { field: 'x', granularity: 'YEAR' } } as const;
const yearToDate = sum(v).over(eachYear);
const week = { orderBy: 'x', rangeBetween: ['-6 days', 0] } as const;
const fields = { year: { value: extract('x', 'YEAR') }, month: { value: extract('x', 'MONTH') } };
const sparse = table(
  { x: 'date', shop: 'string', v: 'integer' },
  ['2023-01-05', 'a', 5],
  ['2023-02-05', 'a', 7],
  ['2024-02-01', 'a', 14],
  ['2024-02-05', 'b', 21],
);
const lastColumn = (rows: readonly (readonly unknown[])[]): unknown[] =>
  rows.map((row) => row.at(-1));

export const calendarEdges: Topic = (open) => {
  it('splits a week between the years that it straddles, in year to date', async () => {
    const t = await open(everyDay('2023-01-01', '2024-01-31'), { weekStart: 7 });
    const filters = [x.between('2023-12-24', '2024-01-13')];
    const rows = await t.rows({ groupBy: by('WEEK'), measures: { yearToDate }, filters });
    expect(lastColumn(rows)).toEqual([364, 6, 13]);
  });

  it('keeps a week in the old year until the new one has rows', async () => {
    const t = await open(everyDay('2023-12-24', '2023-12-31'), { weekStart: 7 });
    expect(lastColumn(await t.rows({ groupBy: by('WEEK'), measures: { yearToDate } }))).toEqual([
      7, 8,
    ]);
  });

  it('lists empty hours across a clock change of half an hour', async () => {
    const hours = table(
      { x: 'timestamp', v: 'integer' },
      ['2024-04-06T13:00Z', 3],
      ['2024-04-06T16:30Z', 9],
    );
    const t = await open(hours, { timeZone: 'Australia/Lord_Howe' });
    const mean = avg(v.orElse(0)).over({ orderBy: 'x', rangeBetween: ['-3 hours', 0] });
    // The second window holds the local hours 1, 2 and 3.
    expect(lastColumn(await t.rows({ groupBy: by('HOUR'), measures: { mean } }))).toEqual([3, 3]);
  });

  it('stops a window at the end of a cell that ends inside its unit', async () => {
    const t = await open(everyDay('2022-01-01', '2023-03-10'), { fields, fiscalYearStart: 4 });
    // 275 days from 1 April to 31 December, and 69 more to 10 March.
    expect(lastColumn(await t.rows({ groupBy: 'year', measures: { yearToDate } }))).toEqual([
      275, 344,
    ]);
    const twoWeeks = sum(v).over({ orderBy: 'x', rangeBetween: ['-1 week', 0] });
    const filters = [x.between('2023-01-01', '2023-02-28')];
    // Both months end on a Tuesday.
    expect(
      lastColumn(await t.rows({ groupBy: by('MONTH'), measures: { twoWeeks }, filters })),
    ).toEqual([9, 9]);
  });

  it('reads past an extracted month in windows that follow the calendar', async () => {
    const t = await open(everyDay('2023-01-01', '2024-03-10'), { fields });
    const measures = { yearToDate };
    const february = filter('month').in(2);
    const thisYear = filter('year').in(2024);
    expect(
      lastColumn(await t.rows({ groupBy: by('MONTH'), measures, filters: [february] })),
    ).toEqual([59, 60]);
    expect(await t.rows({ measures, filters: [february] })).toEqual([[60]]);
    expect(await t.rows({ measures, filters: [february, thisYear] })).toEqual([[60]]);
    expect(
      lastColumn(await t.rows({ groupBy: ['year', 'month'], measures, filters: [thisYear] })),
    ).toEqual([31, 60, 70]);
    const days = await t.rows({
      groupBy: 'x',
      measures: { n: sum(v).over(week) },
      filters: [february],
    });
    expect(lastColumn(days)).toEqual(Array(28 + 29).fill(7));
  });

  it('carries a window into a period after the last row', async () => {
    const t = await open(sparse);
    const measures = { yearToDate, days: sum(v).over(week) };
    expect(await t.rows({ measures, filters: [x.in('2024-02-08')] })).toEqual([[35, 21]]);
  });

  it('adds up the earlier values of buckets that are now empty', async () => {
    const t = await open(sparse);
    const before = timeOffset(v, { using: 'x', offset: '-1 year' });
    const measures = {
      toDate: sum(before).over(eachYear),
      twoMonths: sum(before).over({ orderBy: 'x', rangeBetween: ['-1 month', 0] }),
    };
    const rows = await t.rows({ groupBy: by('MONTH'), measures });
    expect(rows.map((row) => row.slice(1))).toEqual([
      [0, 0],
      [0, 0],
      [12, 12],
    ]);
  });

  it('averages over empty days that have a value, whatever is selected', async () => {
    const t = await open(sparse);
    const measures = { mean: avg(v.orElse(0)).over(week) };
    // The first day of the source has no days before it.
    expect(lastColumn(await t.rows({ groupBy: 'x', measures }))).toEqual([5, 1, 2, 5]);
    expect(lastColumn(await t.rows({ groupBy: ['x', 'shop'], measures }))).toEqual([5, 1, 2, 3]);
    const filters = [filter('shop').in('b'), x.in('2024-02-05')];
    expect(lastColumn(await t.rows({ groupBy: ['x', 'shop'], measures, filters }))).toEqual([3]);
    const filled = { groupBy: { ...by('DAY'), fill: true }, filters };
    expect(
      lastColumn(await t.rows({ ...filled, measures: { n: avg(count().multiply(7)).over(week) } })),
    ).toEqual([1]);
  });
};
