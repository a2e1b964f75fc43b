import {
  avg,
  count,
  countDistinct,
  filter,
  max,
  median,
  min,
  stddev,
  sum,
  variance,
  type Granularity,
  type Group,
  type GroupInput,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, OTHER, roughly } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { daily, nineDays, TIME_LEVELS, tweets, WITH_TIME_HIERARCHY } from '../tweets';

const pnl = sum('pnl');
const likes = sum('likes');
const orderBy = 'time';
const running = sum(likes).over({ orderBy });

export const windows: Topic = (open) => {
  it('runs over all the members of one depth, across their parents', async () => {
    const t = await open(nineDays, WITH_TIME_HIERARCHY);
    const measures = {
      pnl,
      run: sum(pnl).over({ orderBy }),
      reverse: sum(pnl).over({ orderBy, reverse: true }),
      most: max(pnl).over({ orderBy }),
      inYear: sum(pnl).over({ orderBy, partitionBy: 'year' }),
    };
    expect(await t.rows({ groupBy: TIME_LEVELS, measures, rollup: true })).toEqual([
      [TOTAL, TOTAL, TOTAL, 17, 17, 17, 17, 17],
      [2018, TOTAL, TOTAL, 10, 10, 17, 10, 10],
      [2018, 1, TOTAL, 7, 7, 17, 7, 7],
      [2018, 1, 1, 5, 5, 17, 5, 5],
      [2018, 1, 2, 1, 6, 12, 5, 6],
      [2018, 1, 4, 1, 7, 11, 5, 7],
      [2018, 2, TOTAL, 3, 10, 10, 7, 10],
      [2018, 2, 1, 1, 8, 10, 5, 8],
      [2018, 2, 2, 2, 10, 9, 5, 10],
      [2019, TOTAL, TOTAL, 7, 17, 7, 10, 7],
      [2019, 1, TOTAL, 2, 12, 7, 7, 2],
      [2019, 1, 2, 2, 12, 7, 5, 2],
      [2019, 1, 3, 0, 12, 5, 5, 2],
      [2019, 2, TOTAL, 5, 17, 5, 7, 7],
      [2019, 2, 1, 3, 15, 5, 5, 5],
      [2019, 2, 2, 2, 17, 2, 5, 7],
    ]);
  });

  it('averages all days so far, or the last three', async () => {
    const days = [2, 0, 4, 2, 6, 0, 3, 8].map((value, i) => [`2018-01-0${i + 1}`, value]);
    const t = await open(table({ date: 'date', pnl: 'integer' }, ...days));
    const measures = {
      soFar: avg(pnl).over({ orderBy: 'date' }),
      moving: avg(pnl).over({ orderBy: 'date', rangeBetween: [-2, 0] }),
    };
    const rows = await t.rows({ groupBy: 'date', measures });
    expect(rows.map((row) => row.slice(1))).toEqual(
      roughly([
        [2, 2],
        [1, 1],
        [2, 2],
        [2, 2],
        [2.8, 4],
        [14 / 6, 8 / 3],
        [17 / 7, 3],
        [3.125, 11 / 3],
      ]),
    );
  });

  it('accumulates sums, counts and distinct counts', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = {
      running,
      n: count(likes).over({ orderBy }),
      kinds: countDistinct(likes).over({ orderBy }),
    };
    expect(await t.rows({ groupBy: TIME_LEVELS, measures })).toEqual([
      [2017, 11, 2, 23, 1, 1],
      [2017, 12, 14, 25, 2, 2],
      [2018, 1, 4, 25, 3, 3],
      [2018, 2, 9, 25, 4, 3],
      [2018, 3, 14, 1024, 5, 4],
    ]);
  });

  it('keeps a total for each sender, and carries it over cells without rows', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = { likes, running, least: min(likes).over({ orderBy }) };
    const rows = await t.rows({
      groupBy: TIME_LEVELS,
      pivotBy: 'sender',
      measures,
      emptyCells: true,
    });
    const valuesOf = (sender: number, column: number): unknown[] =>
      rows.filter((row) => row[3] === sender).map((row) => row[column]);
    expect([0, 1, 2].map((sender) => [valuesOf(sender, 4), valuesOf(sender, 5)])).toEqual([
      [
        [23, 2, 0, null, null],
        [23, 25, 25, 25, 25],
      ],
      [
        [null, null, null, 0, null],
        [0, 0, 0, 0, 0],
      ],
      [
        [null, null, null, null, 999],
        [0, 0, 0, 0, 999],
      ],
    ]);
    expect(valuesOf(1, 6)).toEqual([null, null, null, 0, 0]);
  });

  it("carries a total over the members that the measure's own filter leaves empty", async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = { own: running.filter(filter('sender').in(0)) };
    const rows = await t.rows({ groupBy: TIME_LEVELS, measures });
    expect(rows.map((row) => row[3])).toEqual([23, 25, 25, 25, 25]);
  });

  it('reads the siblings of a cell, with or without it', async () => {
    // Each row's value is a power of two, so a sum shows which rows were read.
    const months = [2018, 2019].flatMap((year) => [1, 2, 3].map((month) => [year, month, 1]));
    const rows = [...months, [2020, 1, 1]].map((row, i) => [...row, 2 ** i]);
    const t = await open(daily(...rows), WITH_TIME_HIERARCHY);
    const measures = {
      all: sum(pnl).over({ siblings: 'time' }),
      others: sum(pnl).over({ siblings: 'time', excludeCurrent: true }),
    };
    expect(await t.rows({ groupBy: ['year', 'month'], measures, rollup: true })).toEqual([
      [TOTAL, TOTAL, 127, 0],
      [2018, TOTAL, 127, 120],
      [2018, 1, 7, 6],
      [2018, 2, 7, 5],
      [2018, 3, 7, 3],
      [2019, TOTAL, 127, 71],
      [2019, 1, 56, 48],
      [2019, 2, 56, 40],
      [2019, 3, 56, 24],
      [2020, TOTAL, 127, 63],
      [2020, 1, 64, 0],
    ]);
  });

  it('ignores a filter on its own levels, unless `filtered` is set', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = { running, shown: sum(likes).over({ orderBy, filtered: true }) };
    const filters = [filter('year').in(2018), filter('sender').in(0)];
    expect(await t.rows({ groupBy: 'year', measures, filters })).toEqual([[2018, 25, 0]]);
  });

  it('runs on from the years before the one that a filter selects', async () => {
    const t = await open(nineDays, WITH_TIME_HIERARCHY);
    const measures = {
      all: sum(pnl).over({ orderBy }),
      inYear: sum(pnl).over({ orderBy: 'month' }),
    };
    expect(
      await t.rows({ groupBy: 'month', measures, filters: [filter('year').in(2019)] }),
    ).toEqual([
      [1, 12, 2],
      [2, 17, 7],
    ]);
  });

  it('runs along an "Other" that leaves out the same members in every cell', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const top = { field: 'sender', top: 1, other: true };
    const measures = { n: count(), run: sum(count()).over({ orderBy }) };
    const filters = [filter('year').in(2018)];
    expect(await t.rows({ groupBy: 'year', pivotBy: top, measures, filters })).toEqual([
      [2018, 0, 1, 3],
      [2018, OTHER, 2, 2],
    ]);
    expect(await t.rows({ groupBy: ['year', top], measures, filters })).toEqual([
      [2018, 0, 1, 3],
      [2018, OTHER, 2, 2],
    ]);
  });

  it('starts again at a unit of its time field that the query does not group by', async () => {
    const days = ['2023-11-05', '2023-12-05', '2023-12-20', '2024-01-05', '2024-02-05', null];
    const rows = days.map((date, i) => [date, 2 ** i]);
    const t = await open(table({ date: 'date', pnl: 'integer' }, ...rows));
    const by = (granularity: Granularity): Group => ({
      field: 'date',
      granularity,
      as: granularity,
    });
    const toDate = async (unit: Granularity, ...groupBy: GroupInput[]): Promise<unknown[]> => {
      const run = sum(pnl).over({ orderBy: 'date', partitionBy: by(unit) });
      return (await t.rows({ groupBy, measures: { run } })).map((row) => row.at(-1));
    };
    expect(await toDate('YEAR', by('MONTH'))).toEqual([1, 7, 8, 24, null]);
    expect(await toDate('YEAR', by('YEAR'), by('MONTH'))).toEqual([1, 7, 8, 24, null]);
    expect(await toDate('MONTH', by('YEAR'), 'date')).toEqual([1, 2, 6, 8, 16, null]);
    // A year shows the month to date as of its last month.
    expect(await toDate('MONTH', by('YEAR'))).toEqual([6, 16, null]);
  });

  it('refuses to start again at a field that its cells do not have', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = { run: sum(likes).over({ orderBy, partitionBy: 'sender' }) };
    await expect(t.rows({ groupBy: 'year', measures })).rejects.toThrow('start again at "sender"');
    expect(await t.rows({ groupBy: ['sender', 'year'], measures })).toContainEqual([2, 2018, 999]);
  });

  it('takes the median and the spread of the cells that have a value', async () => {
    const values = [1, 7, null, 4, 10].map((value, i) => [i, value]);
    const t = await open(table({ step: 'integer', pnl: 'integer' }, ...values));
    const soFar = { orderBy: 'step' };
    const measures = {
      middle: median(pnl).over(soFar),
      moving: median(pnl).over({ ...soFar, rangeBetween: [-1, 0] }),
      others: median(pnl).over({ siblings: 'step', excludeCurrent: true }),
      sample: variance(pnl).over(soFar),
      whole: variance(pnl, { population: true }).over(soFar),
      spread: stddev(pnl).over({ ...soFar, rangeBetween: [-3, 0] }),
    };
    expect(await t.rows({ groupBy: 'step', measures })).toEqual(
      roughly([
        [0, 1, 1, 7, null, 0, null],
        [1, 4, 4, 4, 18, 9, Math.sqrt(18)],
        [2, 4, 7, 5.5, 18, 9, Math.sqrt(18)],
        [3, 4, 4, 7, 9, 6, 3],
        [4, 5.5, 7, 4, 15, 11.25, 3],
      ]),
    );
  });
};
