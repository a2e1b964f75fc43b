import { avg, filter, lag, last, median, sum, timeOffset } from '@imkit/engine';
import { bucketOfX as by, everyDay } from '../daily';
import type { Topic } from '../fixture';
import { day, OTHER, TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const x = filter('x');
const v = sum('v');
const yearToDate = sum(v).over({ orderBy: 'x', partitionBy: { field: 'x', granularity: 'YEAR' } });
const week = { orderBy: 'x', rangeBetween: ['-6 days', 0] } as const;
const sparse = table(
  { x: 'date', v: 'integer' },
  ['2024-01-01', 1],
  ['2024-01-07', 2],
  ['2024-01-08', 4],
  ['2024-02-01', 8],
  [null, 1000],
);

export const timeWindows: Topic = (open) => {
  it('counts calendar time with a duration, and members with a number', async () => {
    const t = await open(sparse);
    const measures = {
      days: sum(v).over(week),
      members: sum(v).over({ orderBy: 'x', rangeBetween: [-6, 0] }),
      ahead: sum(v).over({ ...week, reverse: true }),
      earlier: median(v).over({
        orderBy: 'x',
        rangeBetween: ['-1 month', 0],
        excludeCurrent: true,
      }),
    };
    expect((await t.rows({ groupBy: 'x', measures })).map((row) => row.slice(1))).toEqual([
      [1, 1, 3, null],
      [3, 3, 6, 1],
      [6, 7, 4, 1.5],
      [8, 15, 8, 2],
      [null, null, null, null],
    ]);
  });

  it('gives a calendar window as of the end of a longer cell', async () => {
    const t = await open(sparse);
    const measures = { days: sum(v).over(week) };
    expect(await t.rows({ measures, filters: [x.in('2024-01-08')] })).toEqual([[6]]);
    expect(
      await t.rows({ measures, groupBy: by('MONTH'), rollup: true, filters: [x.isNotNull()] }),
    ).toEqual([
      [TOTAL, 8],
      [day('2024-01-01'), 0],
      [day('2024-02-01'), 8],
    ]);
  });

  it('refuses a calendar window that it cannot count', async () => {
    const t = await open(sparse);
    const over = (orderBy: string, from: string): Promise<unknown> =>
      t.rows({
        groupBy: orderBy,
        measures: { w: sum(v).over({ orderBy, rangeBetween: [from, 0] }) },
      });
    await expect(over('v', '-6 days')).rejects.toThrow('"v" is not a time');
    await expect(over('x', '-6 hours')).rejects.toThrow('no time of day');
    for (const rangeBetween of [
      ['-6 days', -1],
      ['1 day', 0],
      ['a week', 0],
    ] as const) {
      expect(() => sum(v).over({ orderBy: 'x', rangeBetween })).toThrow('two durations in order');
    }
  });

  it('reads no rows without a date, at a total either', async () => {
    const t = await open(sparse);
    const measures = {
      latest: last(v).over({ orderBy: 'x' }),
      centred: avg(v).over({ orderBy: 'x', rangeBetween: [-1, 1] }),
      running: sum(v).over({ orderBy: 'x' }),
    };
    const rows = await t.rows({ groupBy: 'x', measures, rollup: true });
    expect([rows[0], rows[4]]).toEqual([
      [TOTAL, 15, 15, 15],
      [day('2024-02-01'), 8, 6, 15],
    ]);
  });

  it('stops at the end of the filter, on both sides of a comparison', async () => {
    const t = await open(everyDay('2022-01-01', '2023-03-31'), { now: '2023-02-10T12:00' });
    const measures = {
      yearToDate,
      before: timeOffset(yearToDate, { using: 'x', offset: '-1 year' }),
    };
    const filters = [x.relative('Year to date')];
    expect((await t.rows({ groupBy: by('MONTH'), measures, filters })).at(-1)).toEqual([
      day('2023-02-01'),
      41,
      41,
    ]);
    expect(await t.rows({ measures, filters: [x.relative('Month to date')] })).toEqual([[41, 41]]);
  });

  it('stops at the end of a filter that cuts a numeric bucket', async () => {
    const t = await open(table({ x: 'number', v: 'integer' }, [1, 1], [12.5, 2], [12.75, 4]));
    const query = {
      groupBy: { field: 'x', step: 10 },
      measures: { running: sum(v).over({ orderBy: 'x' }) },
    };
    expect(await t.rows({ ...query, filters: [x.between(10, 12.5)] })).toEqual([[10, 3]]);
  });

  it('gives the last year to date where there is no time group', async () => {
    const t = await open(
      table(
        { x: 'date', shop: 'string', v: 'integer' },
        ['2023-06-01', 'a', 100],
        ['2024-02-01', 'b', 5],
      ),
    );
    expect(await t.rows({ groupBy: 'shop', rollup: true, measures: { yearToDate } })).toEqual([
      [TOTAL, 5],
      ['a', 0],
      ['b', 5],
    ]);
  });

  it('reads each "Other" without its own top members, in the other periods too', async () => {
    const t = await open(
      table(
        { x: 'integer', shop: 'string', v: 'integer' },
        [1, 'a', 8],
        [1, 'b', 1],
        [2, 'a', 2],
        [2, 'b', 4],
      ),
    );
    const rows = await t.rows({
      groupBy: ['x', { field: 'shop', top: 1, other: true }],
      measures: {
        v,
        running: sum(v).over({ orderBy: 'x' }),
        lag: lag(v).over({ orderBy: 'x' }),
        first: v.shift({ x: 1 }),
      },
    });
    expect(rows.filter((row) => row[1] === OTHER)).toEqual([
      [1, OTHER, 1, 1, null, 1],
      [2, OTHER, 2, 10, 8, 8],
    ]);
  });
};
