import { filter, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { daily, TIME_LEVELS, tweets, WITH_TIME_HIERARCHY } from '../tweets';

const pnl = sum('pnl');
const likes = sum('likes');
const _ = null;

export const shifts: Topic = (open) => {
  it('reads the member that a function returns, and changes the year only if it does', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = {
      plain: likes.shift({ month: (month) => month - 1 }),
      rolled: likes.shift(['year', 'month'], (year, month) =>
        month === 1 ? [year - 1, 12] : [year, month - 1],
      ),
    };
    expect(await t.rows({ groupBy: ['year', 'month'], measures })).toEqual([
      [2017, 11, _, _],
      [2017, 12, 23, 23],
      [2018, 1, _, 2],
      [2018, 2, 0, 0],
      [2018, 3, 0, 0],
    ]);
  });

  it('reads a fixed member, even one that a filter hides', async () => {
    const t = await open(tweets);
    const query = {
      groupBy: 'sender',
      measures: { ahead: likes.minus(likes.shift({ sender: 0 })) },
    };
    expect(await t.rows(query)).toEqual([
      [0, 0],
      [1, -25],
      [2, 974],
    ]);
    expect(await t.rows({ ...query, filters: [filter('sender').in(2)] })).toEqual([[2, 974]]);
  });

  it('needs the parent of a fixed member, and every level of a function', async () => {
    const t = await open(
      daily(
        [2018, 5, 1, 4],
        [2018, 5, 2, 3],
        [2018, 6, 1, 1],
        [2018, 6, 2, 2],
        [2019, 5, 1, 5],
        [2019, 5, 2, 6],
        [2019, 6, 1, 7],
        [2019, 6, 2, 1],
        [2018, 5, 15, 33],
        [2018, 6, 15, 27],
        [2018, 7, 15, 130],
        [2019, 5, 15, 39],
        [2019, 6, 15, 2],
        [2019, 7, 15, 240],
        [2020, 7, 15, 500],
      ),
      WITH_TIME_HIERARCHY,
    );
    const back = (...members: number[]): number[] => members.map((member) => member - 1);
    const measures = {
      pnl,
      d1: pnl.shift({ day: 1 }),
      d1m6: pnl.shift({ day: 1, month: 6 }),
      d1m6y2019: pnl.shift({ day: 1, month: 6, year: 2019 }),
      dayBack: pnl.shift({ day: (day) => day - 1 }),
      monthBack: pnl.shift(['day', 'month'], back),
      yearBack: pnl.shift(['day', 'month', 'year'], back),
    };
    const rows = await t.rows({ groupBy: TIME_LEVELS, measures, rollup: true });
    expect(rows.filter(([year, month, day]) => year !== 2020 && month !== 7 && day !== 15)).toEqual(
      [
        [TOTAL, TOTAL, TOTAL, 1000, _, _, 7, _, _, _],
        [2018, TOTAL, TOTAL, 200, _, 1, 7, _, _, _],
        [2018, 5, TOTAL, 40, 4, 1, 7, _, _, _],
        [2018, 5, 1, 4, 4, 1, 7, _, _, _],
        [2018, 5, 2, 3, 4, 1, 7, 4, _, _],
        [2018, 6, TOTAL, 30, 1, 1, 7, _, _, _],
        [2018, 6, 1, 1, 1, 1, 7, _, _, _],
        [2018, 6, 2, 2, 1, 1, 7, 1, 4, _],
        [2019, TOTAL, TOTAL, 300, _, 7, 7, _, _, _],
        [2019, 5, TOTAL, 50, 5, 7, 7, _, _, _],
        [2019, 5, 1, 5, 5, 7, 7, _, _, _],
        [2019, 5, 2, 6, 5, 7, 7, 5, _, _],
        [2019, 6, TOTAL, 10, 7, 7, 7, _, _, _],
        [2019, 6, 1, 7, 7, 7, 7, _, _, _],
        [2019, 6, 2, 1, 7, 7, 7, 7, 5, 4],
      ],
    );
  });

  it('takes the coarser buckets of a field along with the finest', async () => {
    const t = await open(
      table({ date: 'date', pnl: 'integer' }, ['2023-12-05', 1], ['2024-01-05', 2]),
    );
    const rows = await t.rows({
      groupBy: [
        { field: 'date', granularity: 'YEAR', as: 'year' },
        { field: 'date', granularity: 'MONTH', as: 'month' },
      ],
      measures: { december: pnl.shift({ month: '2023-12-01' }) },
    });
    expect(rows.map((row) => row[2])).toEqual([1, 1]);
  });
};
