import {
  and,
  extract,
  filter,
  growth,
  measure,
  or,
  sum,
  timeOffset,
  type Measure,
  type OffsetOptions,
} from '@imkit/engine';
import { bucketOfX as by, everyDay } from '../daily';
import type { Topic } from '../fixture';
import { day, OTHER } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const x = filter('x');
const v = sum('v');
const back = (offset: string, of: Measure = v, options: Partial<OffsetOptions> = {}): Measure =>
  timeOffset(of, { using: 'x', offset, ...options });
const parts = { year: { value: extract('x', 'YEAR') }, month: { value: extract('x', 'MONTH') } };

export const offsetPeriods: Topic = (open) => {
  it("moves a measure's own filter, at any depth", async () => {
    const toDate = v.filter(x.relative('Month to date'));
    const t = await open(
      table(
        { x: 'date', v: 'integer' },
        ['2024-04-05', 100],
        ['2024-04-20', 7],
        ['2024-05-05', 150],
      ),
      { now: '2024-05-10T12:00', measures: { toDate } },
    );
    const measures = {
      growth: growth(toDate, { using: 'x', offset: '-1 month' }),
      named: back('-1 month', measure('toDate').multiply(2)),
    };
    expect(await t.rows({ measures })).toEqual([[50, 200]]);
    const perDay = back('-1 month', toDate.per('x').avg());
    const filters = [x.relative('This year')];
    expect(await t.rows({ measures: { ...measures, perDay }, filters })).toEqual([[50, 200, 100]]);
  });

  it("takes its period from a measure's own filter on integer years", async () => {
    const t = await open(table({ x: 'integer', v: 'integer' }, [2018, 1], [2019, 2], [2020, 4]));
    const measures = { before: back('-1 year', v.filter(x.le(2019))) };
    expect((await t.rows({ measures, groupBy: 'x', rollup: true })).map((row) => row[1])).toEqual([
      1,
      null,
      1,
      null,
    ]);
  });

  it('moves each part of a week that straddles two months', async () => {
    const t = await open(everyDay('2023-12-01', '2024-02-04'));
    const rows = await t.rows({
      groupBy: [by('MONTH'), by('WEEK')],
      measures: { v, before: back('-1 week') },
    });
    expect(rows.slice(-2)).toEqual([
      [day('2024-01-01'), day('2024-01-29'), 3, 3],
      [day('2024-02-01'), day('2024-01-29'), 4, 4],
    ]);
  });

  it('moves each period of a filter that ties time to another field', async () => {
    const rows = ['01', '02', '03'].flatMap((month, i) =>
      ['a', 'b'].map((shop, j) => [`2024-${month}-10`, shop, 4 ** i * (j + 1)]),
    );
    const t = await open(table({ x: 'date', shop: 'string', v: 'integer' }, ...rows));
    const shop = filter('shop');
    const filters = [
      or(
        and(x.between('2024-02-01', '2024-02-29'), shop.in('a')),
        and(shop.in('b'), x.between('2024-03-01', '2024-03-31')),
      ),
    ];
    expect(await t.rows({ measures: { before: back('-1 month') }, filters })).toEqual([[9]]);
  });

  it('moves filters and groups on the year and the month extracted from its field', async () => {
    const t = await open(everyDay('2022-12-01', '2024-01-10'), { fields: parts });
    const measures = { before: back('-1 year') };
    const [year, month] = [filter('year'), filter('month')];
    expect(await t.rows({ measures, filters: [year.in(2023)] })).toEqual([[31]]);
    expect(await t.rows({ measures, groupBy: 'year' })).toEqual([
      [2022, null],
      [2023, 31],
      [2024, 365],
    ]);
    const filters = [year.in(2023), month.in(3)];
    expect(await t.rows({ measures: { before: back('-1 month') }, filters })).toEqual([[28]]);
  });

  it('is null with a warning where there is no period to move', async () => {
    const t = await open(everyDay('2024-01-01', '2024-03-10'), {
      fields: parts,
      onWarning: () => undefined,
    });
    const query = { source: 't', measures: { before: back('-1 month') } };
    const endless = await t.engine.query({ ...query, filters: [x.ge('2024-02-01')] });
    expect([endless.rows, endless.warnings]).toEqual([
      [{ before: null }],
      [expect.stringMatching('has no end')],
    ]);
    const recurring = await t.engine.query({
      ...query,
      groupBy: by('MONTH'),
      filters: [filter('month').in(2)],
    });
    expect([recurring.rows[0]!.before, recurring.warnings]).toEqual([
      null,
      [expect.stringMatching('whole years')],
    ]);
    expect((await t.engine.query(query)).warnings).toBe(undefined);
  });

  it('warns when a list of years stands for its earliest', async () => {
    const t = await open(table({ x: 'integer', v: 'integer' }, [2011, 1], [2012, 2], [2013, 4]), {
      onWarning: () => undefined,
    });
    const warningsOf = async (...years: number[]): Promise<readonly string[] | undefined> =>
      (
        await t.engine.query({
          source: 't',
          measures: { before: back('-1 year') },
          filters: [x.in(...years)],
        })
      ).warnings;
    expect(await warningsOf(2012, 2013)).toEqual([expect.stringMatching('only 2012')]);
    expect(await warningsOf(2013)).toBe(undefined);
  });

  it('cuts the earlier period where an unfinished one ends, if it is told to', async () => {
    const t = await open(everyDay('2024-03-01', '2024-05-10'), { now: '2024-05-10T12:00' });
    const options = { using: 'x', offset: '-1 month', likeForLike: true };
    const measures = {
      whole: back('-1 month'),
      cut: timeOffset(v, options),
      growth: growth(v, options),
    };
    expect(await t.rows({ measures, filters: [x.relative('This month')] })).toEqual([[30, 10, 0]]);
    expect((await t.rows({ measures, groupBy: by('MONTH') })).map((row) => row[2])).toEqual([
      null,
      31,
      10,
    ]);
  });

  it('keeps the buckets and members that have only an earlier value, if it is told to', async () => {
    const t = await open(
      table(
        { x: 'date', shop: 'string', v: 'integer' },
        ['2023-01-05', 'a', 1],
        ['2023-02-05', 'b', 2],
        ['2023-06-05', 'a', 4],
        ['2024-03-05', 'a', 8],
      ),
    );
    const measures = { v, before: back('-1 year', v, { keepUnmatched: true }) };
    const filters = [x.between('2024-01-01', '2024-12-31')];
    expect(await t.rows({ measures, filters, groupBy: 'shop' })).toEqual([
      ['a', 8, 5],
      ['b', null, 2],
    ]);
    const months = [
      [day('2024-01-01'), null, 1],
      [day('2024-02-01'), null, 2],
      [day('2024-03-01'), 8, null],
    ];
    expect(await t.rows({ measures, filters, groupBy: by('MONTH') })).toEqual([
      ...months,
      [day('2024-06-01'), null, 4],
    ]);
    // With no end to the filter, the result does not run past its own last bucket.
    expect(await t.rows({ measures, filters: [x.ge('2024-01-01')], groupBy: by('MONTH') })).toEqual(
      months,
    );
  });

  it('compares each "Other" without its own top members, where two days move onto one', async () => {
    const sales = [
      ['02-29', 'a', 1],
      ['02-29', 'b', 2],
      ['03-30', 'a', 9],
      ['03-30', 'b', 5],
      ['03-31', 'a', 5],
      ['03-31', 'b', 9],
    ] as const;
    const t = await open(
      table(
        { x: 'date', shop: 'string', v: 'integer' },
        ...sales.map(([date, ...rest]) => [`2024-${date}`, ...rest]),
      ),
    );
    const rows = await t.rows({
      groupBy: ['x', { field: 'shop', top: 1, other: true }],
      measures: { v, before: back('-1 month') },
      filters: [x.ge('2024-03-01')],
    });
    expect(rows.filter((row) => row[1] === OTHER).map((row) => row.at(-1))).toEqual([2, 1]);
  });

  it('takes the period from a filter inside orElse or per, or from the present', async () => {
    const t = await open(everyDay('2024-01-01', '2024-03-10'), { now: '2024-03-10T12:00' });
    const toDate = v.filter(x.relative('Month to date'));
    const measures = {
      orZero: back('-1 month', toDate.orElse(0)),
      perDay: back('-1 month', toDate.per('x').sum()),
    };
    expect(await t.rows({ measures })).toEqual([[10, 10]]);
    const soFar = back('-1 month', v, { likeForLike: true });
    expect(await t.rows({ measures: { soFar }, filters: [x.ge('2024-03-01')] })).toEqual([[10]]);
  });
};
