import { first, lag, last, lead, sum, type Measure, type WindowOptions } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { daily, nineDays, TIME_LEVELS, tweets, WITH_TIME_HIERARCHY } from '../tweets';

const pnl = sum('pnl');
const inTime = { orderBy: 'time' };
const inYear = { ...inTime, partitionBy: 'year' };
const _ = null;

function neighbours(window: WindowOptions): Record<string, Measure> {
  const likes = sum('likes');
  return {
    first: first(likes).over(window),
    last: last(likes).over(window),
    before: lag(likes).over(window),
    next: lead(likes).over(window),
    afterNext: lead(likes, 2).over(window),
  };
}

export const navigation: Topic = (open) => {
  it('steps over the days that have rows', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    expect(await t.rows({ groupBy: TIME_LEVELS, measures: neighbours(inTime) })).toEqual([
      [2017, 11, 2, 23, 999, _, 2, 0],
      [2017, 12, 14, 23, 999, 23, 0, 0],
      [2018, 1, 4, 23, 999, 2, 0, 999],
      [2018, 2, 9, 23, 999, 0, 999, _],
      [2018, 3, 14, 23, 999, 0, _, _],
    ]);
  });

  it('stays within a partition', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    expect(await t.rows({ groupBy: TIME_LEVELS, measures: neighbours(inYear) })).toEqual([
      [2017, 11, 2, 23, 2, _, 2, _],
      [2017, 12, 14, 23, 2, 23, _, _],
      [2018, 1, 4, 0, 999, _, 0, 999],
      [2018, 2, 9, 0, 999, 0, 999, _],
      [2018, 3, 14, 0, 999, 0, _, _],
    ]);
  });

  it('moves among the members of each depth', async () => {
    const t = await open(nineDays, WITH_TIME_HIERARCHY);
    const measures = {
      lag: lag(pnl, 1).over(inTime),
      lead: lead(pnl, 1).over(inTime),
      first: first(pnl).over(inTime),
      last: last(pnl).over(inTime),
      ofYear: first(pnl).over(inYear),
    };
    expect(await t.rows({ groupBy: TIME_LEVELS, measures, rollup: true })).toEqual([
      [TOTAL, TOTAL, TOTAL, _, _, 17, 17, 17],
      [2018, TOTAL, TOTAL, _, 7, 10, 7, 10],
      [2018, 1, TOTAL, _, 3, 7, 5, 7],
      [2018, 1, 1, _, 1, 5, 2, 5],
      [2018, 1, 2, 5, 1, 5, 2, 5],
      [2018, 1, 4, 1, 1, 5, 2, 5],
      [2018, 2, TOTAL, 7, 2, 7, 5, 7],
      [2018, 2, 1, 1, 2, 5, 2, 5],
      [2018, 2, 2, 1, 2, 5, 2, 5],
      [2019, TOTAL, TOTAL, 10, _, 10, 7, 7],
      [2019, 1, TOTAL, 3, 5, 7, 5, 2],
      [2019, 1, 2, 2, 0, 5, 2, 2],
      [2019, 1, 3, 2, 3, 5, 2, 2],
      [2019, 2, TOTAL, 2, _, 7, 5, 2],
      [2019, 2, 1, 0, 2, 5, 2, 2],
      [2019, 2, 2, 3, _, 5, 2, 2],
    ]);
  });

  it('reads the exact member, or with `nonNull` the next one that has a value', async () => {
    const t = await open(
      daily(
        [2018, 1, 1, _],
        [2018, 1, 2, 6],
        [2018, 1, 3, _],
        [2018, 2, 1, 1],
        [2018, 2, 2, 2],
        [2019, 1, 2, 2],
        [2019, 1, 3, 0],
        [2019, 2, 1, 3],
        [2019, 2, 2, _],
      ),
      WITH_TIME_HIERARCHY,
    );
    const nonNull = { nonNull: true };
    const steps = [
      ...[lag(pnl), lag(pnl, 1, nonNull), lead(pnl), lead(pnl, 1, nonNull)],
      ...[first(pnl), first(pnl, nonNull), last(pnl), last(pnl, nonNull)],
    ].map((step, i) => [`m${i}`, step.over(inTime)] as const);
    const measures = { ...Object.fromEntries(steps), ofYear: first(pnl).over(inYear) };
    expect(await t.rows({ groupBy: TIME_LEVELS, measures, rollup: true })).toEqual([
      [TOTAL, TOTAL, TOTAL, _, _, _, _, 14, 14, 14, 14, 14],
      [2018, TOTAL, TOTAL, _, _, 5, 5, 9, 9, 5, 5, 9],
      [2018, 1, TOTAL, _, _, 3, 3, 6, 6, 3, 3, 6],
      [2018, 1, 1, _, _, 6, 6, _, 6, _, 3, _],
      [2018, 1, 2, _, _, _, 1, _, 6, _, 3, _],
      [2018, 1, 3, 6, 6, 1, 1, _, 6, _, 3, _],
      [2018, 2, TOTAL, 6, 6, 2, 2, 6, 6, 3, 3, 6],
      [2018, 2, 1, _, 6, 2, 2, _, 6, _, 3, _],
      [2018, 2, 2, 1, 1, 2, 2, _, 6, _, 3, _],
      [2019, TOTAL, TOTAL, 9, 9, _, _, 9, 9, 5, 5, 5],
      [2019, 1, TOTAL, 3, 3, 3, 3, 6, 6, 3, 3, 2],
      [2019, 1, 2, 2, 2, 0, 0, _, 6, _, 3, 2],
      [2019, 1, 3, 2, 2, 3, 3, _, 6, _, 3, 2],
      [2019, 2, TOTAL, 2, 2, _, _, 6, 6, 3, 3, 2],
      [2019, 2, 1, 0, 0, _, _, _, 6, _, 3, 2],
      [2019, 2, 2, 3, 3, _, _, _, 6, _, 3, 2],
    ]);
  });
};
