import { first, lag, last, lead, sum, type WindowOptions } from '@imkit/engine';
import { ALL } from '../lines';
import { expect, it } from '../runner';
import type { Topic } from '../subject';
import { daily, nineDays, TIME, tweets, WITH_TIME } from '../tweets';

const pnl = sum('pnl');
const inTime = { orderBy: 'time' };
const inYear = { ...inTime, partitionBy: 'year' };
const _ = null;

function neighbours(window: WindowOptions) {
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
    const t = await open(tweets, WITH_TIME);
    expect(await t.rows({ groupBy: TIME, measures: neighbours(inTime) })).toEqual([
      [2017, 11, 2, 23, 999, _, 2, 0],
      [2017, 12, 14, 23, 999, 23, 0, 0],
      [2018, 1, 4, 23, 999, 2, 0, 999],
      [2018, 2, 9, 23, 999, 0, 999, _],
      [2018, 3, 14, 23, 999, 0, _, _],
    ]);
  });

  it('stays within a partition', async () => {
    const t = await open(tweets, WITH_TIME);
    expect(await t.rows({ groupBy: TIME, measures: neighbours(inYear) })).toEqual([
      [2017, 11, 2, 23, 2, _, 2, _],
      [2017, 12, 14, 23, 2, 23, _, _],
      [2018, 1, 4, 0, 999, _, 0, 999],
      [2018, 2, 9, 0, 999, 0, 999, _],
      [2018, 3, 14, 0, 999, 0, _, _],
    ]);
  });

  it('moves among the members of each depth', async () => {
    const t = await open(nineDays, WITH_TIME);
    const measures = {
      lag: lag(pnl, 1).over(inTime),
      lead: lead(pnl, 1).over(inTime),
      first: first(pnl).over(inTime),
      last: last(pnl).over(inTime),
      ofYear: first(pnl).over(inYear),
    };
    expect(await t.rows({ groupBy: TIME, measures, rollup: true })).toEqual([
      [ALL, ALL, ALL, _, _, 17, 17, 17],
      [2018, ALL, ALL, _, 7, 10, 7, 10],
      [2018, 1, ALL, _, 3, 7, 5, 7],
      [2018, 1, 1, _, 1, 5, 2, 5],
      [2018, 1, 2, 5, 1, 5, 2, 5],
      [2018, 1, 4, 1, 1, 5, 2, 5],
      [2018, 2, ALL, 7, 2, 7, 5, 7],
      [2018, 2, 1, 1, 2, 5, 2, 5],
      [2018, 2, 2, 1, 2, 5, 2, 5],
      [2019, ALL, ALL, 10, _, 10, 7, 7],
      [2019, 1, ALL, 3, 5, 7, 5, 2],
      [2019, 1, 2, 2, 0, 5, 2, 2],
      [2019, 1, 3, 2, 3, 5, 2, 2],
      [2019, 2, ALL, 2, _, 7, 5, 2],
      [2019, 2, 1, 0, 2, 5, 2, 2],
      [2019, 2, 2, 3, _, 5, 2, 2],
    ]);
  });

  it('lands on the very member, or goes on to one that has a value', async () => {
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
      WITH_TIME,
    );
    const onwards = { nonNull: true };
    const steps = [
      ...[lag(pnl), lag(pnl, 1, onwards), lead(pnl), lead(pnl, 1, onwards)],
      ...[first(pnl), first(pnl, onwards), last(pnl), last(pnl, onwards)],
    ].map((step, i) => [`m${i}`, step.over(inTime)] as const);
    const measures = { ...Object.fromEntries(steps), ofYear: first(pnl).over(inYear) };
    expect(await t.rows({ groupBy: TIME, measures, rollup: true })).toEqual([
      [ALL, ALL, ALL, _, _, _, _, 14, 14, 14, 14, 14],
      [2018, ALL, ALL, _, _, 5, 5, 9, 9, 5, 5, 9],
      [2018, 1, ALL, _, _, 3, 3, 6, 6, 3, 3, 6],
      [2018, 1, 1, _, _, 6, 6, _, 6, _, 3, _],
      [2018, 1, 2, _, _, _, 1, _, 6, _, 3, _],
      [2018, 1, 3, 6, 6, 1, 1, _, 6, _, 3, _],
      [2018, 2, ALL, 6, 6, 2, 2, 6, 6, 3, 3, 6],
      [2018, 2, 1, _, 6, 2, 2, _, 6, _, 3, _],
      [2018, 2, 2, 1, 1, 2, 2, _, 6, _, 3, _],
      [2019, ALL, ALL, 9, 9, _, _, 9, 9, 5, 5, 5],
      [2019, 1, ALL, 3, 3, 3, 3, 6, 6, 3, 3, 2],
      [2019, 1, 2, 2, 2, 0, 0, _, 6, _, 3, 2],
      [2019, 1, 3, 2, 2, 3, 3, _, 6, _, 3, 2],
      [2019, 2, ALL, 2, 2, _, _, 6, 6, 3, 3, 2],
      [2019, 2, 1, 0, 0, _, _, _, 6, _, 3, 2],
      [2019, 2, 2, 3, 3, _, _, _, 6, _, 3, 2],
    ]);
  });
};
