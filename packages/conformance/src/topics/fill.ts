import {
  count,
  extract,
  filter,
  lag,
  max,
  measure,
  min,
  sum,
  timeOffset,
  type Query,
  type Where,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { OTHER, TOTAL, day, rowValues } from '../result-rows';
import { expect, it } from '../runner';
import { column, table } from '../table';

const sales = table(
  { country: 'string', city: 'string', on: 'date', v: 'integer' },
  ['fr', 'lyon', '2024-01-10', 1],
  ['fr', 'paris', '2024-01-20', 2],
  ['fr', 'paris', '2024-03-05', 4],
  ['it', 'rome', '2024-04-30', 8],
);
const v = sum('v');
const on = filter('on');
const months = { field: 'on', granularity: 'MONTH', fill: true } as const;
const cities = { field: 'city', fill: true };
const month = (number: number): string => day(`2024-0${number}-01`);
const [jan, feb, mar, apr, may] = [month(1), month(2), month(3), month(4), month(5)];

export const fill: Topic = (open) => {
  it('fills the buckets between the first and the last with rows, where counts are 0', async () => {
    const t = await open(sales);
    expect(
      await t.rows({ groupBy: months, measures: { v, n: count(), zero: v.orElse(0) } }),
    ).toEqual([
      [jan, 3, 2, 3],
      [feb, null, 0, 0],
      [mar, 4, 1, 4],
      [apr, 8, 1, 8],
    ]);
  });

  it.each<[Where[], string[]]>([
    [[on.between('2024-02-15', '2024-05-01')], [feb, mar, apr, may]],
    [
      [on.ge('2024-02-01'), on.lt('2024-05-01')],
      [feb, mar, apr],
    ],
    [[on.ge('2024-02-01')], [feb, mar, apr]],
    [[on.le('2024-02-01')], [jan, feb]],
    [[on.in('2024-02-03', '2024-02-04', '2024-05-05')], [feb, may]],
    [[on.ge('2024-05-01')], []],
    [[filter('city').in('oslo')], []],
    [
      [filter('city').in('oslo'), on.between('2024-01-01', '2024-02-29')],
      [jan, feb],
    ],
  ])('fills the buckets that %j selects', async (filters, expected) => {
    const t = await open(sales);
    expect((await t.rows({ groupBy: months, filters })).flat()).toEqual(expected);
  });

  it('fills days across a change of the clocks at midnight', async () => {
    const t = await open(column('timestamp', '2018-11-03T12:00Z', '2018-11-06T12:00Z', null), {
      timeZone: 'America/Sao_Paulo',
    });
    expect(await t.buckets({ granularity: 'DAY', fill: true })).toEqual([
      ['2018-11-03T03:00:00.000Z', 1],
      ['2018-11-04T03:00:00.000Z', 0],
      ['2018-11-05T02:00:00.000Z', 0],
      ['2018-11-06T02:00:00.000Z', 1],
      [null, 1],
    ]);
  });

  it('fills steps, and refuses too many', async () => {
    const t = await open(column('number', 0.15, 0.45));
    expect(await t.buckets({ step: 0.1, fill: true })).toEqual([
      [0.1, 1],
      [0.2, 0],
      [0.3, 0],
      [0.4, 1],
    ]);
    await expect(t.buckets({ step: 1e-7, fill: true })).rejects.toThrow('more than 100000 buckets');
  });

  it('keeps the groups on one time field consistent, with their totals', async () => {
    const t = await open(sales, { fields: { year: { value: extract('on', 'YEAR') } } });
    const query = {
      measures: { v },
      filters: [on.between('2023-12-01', '2024-01-31')],
      rollup: ['on'],
    };
    const years = { field: 'on', granularity: 'YEAR', as: 'y' } as const;
    for (const [outer, earlier, later] of [
      [years, day('2023-01-01'), jan],
      ['year', 2023, 2024],
    ] as const) {
      expect(await t.rows({ ...query, groupBy: [outer, months] })).toEqual([
        [earlier, TOTAL, null],
        [earlier, day('2023-12-01'), null],
        [later, TOTAL, 3],
        [later, jan, 3],
      ]);
    }
  });

  it('fills the members that pass the filters on their field, in order and in pages', async () => {
    const t = await open(sales);
    const query = { groupBy: cities, measures: { v: v.orElse(0) }, filters: [on.ge('2024-03-01')] };
    expect(await t.rows(query)).toEqual([
      ['lyon', 0],
      ['paris', 4],
      ['rome', 8],
    ]);
    expect(await t.rows({ ...query, orderBy: [{ field: 'v' }], limit: 1 })).toEqual([['lyon', 0]]);
    expect(
      await t.rows({ ...query, groupBy: { ...cities, top: 1, desc: false, other: true } }),
    ).toEqual([
      ['lyon', 0],
      [OTHER, 12],
    ]);
    const filters = [...query.filters, filter('city').notIn('paris')];
    expect(await t.rows({ ...query, filters })).toEqual([
      ['lyon', 0],
      ['rome', 8],
    ]);
  });

  it('fills a level of a hierarchy under its own parents', async () => {
    const t = await open(sales, { hierarchies: { geo: ['country', 'city'] } });
    const query = { measures: { v }, filters: [on.ge('2024-03-01')] };
    expect(await t.rows({ ...query, groupBy: ['country', cities] })).toEqual([
      ['fr', 'lyon', null],
      ['fr', 'paris', 4],
      ['it', 'rome', 8],
    ]);
    const filters = [...query.filters, filter('country').in('fr')];
    expect(await t.rows({ ...query, groupBy: cities, filters })).toEqual([
      ['lyon', null],
      ['paris', 4],
    ]);
  });

  it('fills a pivot with a top N and totals', async () => {
    const t = await open(sales);
    const groupBy = { field: 'city', top: 1, other: true };
    const filters = [on.lt('2024-03-01')];
    expect(
      await t.rows({ groupBy, pivotBy: months, measures: { v }, filters, rollup: true }),
    ).toEqual([
      [TOTAL, TOTAL, 3],
      [TOTAL, jan, 3],
      [TOTAL, feb, null],
      ['paris', TOTAL, 2],
      ['paris', jan, 2],
      ['paris', feb, null],
      [OTHER, TOTAL, 1],
      [OTHER, jan, 1],
      [OTHER, feb, null],
    ]);
  });

  it('crosses two filled groups that have no rows at all', async () => {
    const t = await open(sales);
    const filters = [on.between('2024-02-01', '2024-02-29')];
    const groupBy = [{ field: 'country', fill: true }, months];
    expect(await t.rows({ groupBy, measures: { n: count() }, filters })).toEqual([
      ['fr', feb, 0],
      ['it', feb, 0],
    ]);
  });

  it('lets a window step over filled members, even those that a filter hides', async () => {
    const t = await open(sales);
    const back = (orderBy: string): Query['measures'] => ({
      back: lag(v.orElse(0)).over({ orderBy }),
    });
    expect(
      await t.rows({
        groupBy: months,
        measures: back('on'),
        filters: [on.between('2024-03-01', '2024-06-30')],
      }),
    ).toEqual([
      [mar, 0],
      [apr, 4],
      [may, 8],
      [month(6), 0],
    ]);
    const filters = [filter('v').in(1, 8), filter('city').in('rome')];
    expect(await t.rows({ groupBy: cities, measures: back('city'), filters })).toEqual([
      ['rome', 0],
    ]);
  });

  it('keeps a bucket and a member that have only an earlier value', async () => {
    const t = await open(sales);
    const measures = { v, before: timeOffset(v, { using: 'on', offset: '-1 month' }) };
    const query = { measures, filters: [on.between('2024-02-01', '2024-02-29')] };
    expect(await t.rows({ ...query, groupBy: months })).toEqual([[feb, null, 3]]);
    expect(await t.rows({ ...query, groupBy: cities })).toEqual([
      ['lyon', null, 1],
      ['paris', null, 2],
      ['rome', null, null],
    ]);
  });

  it('fills from a tile, with no further scan', async () => {
    const { engine } = await open(sales);
    const stop = engine.subscribe(() => undefined);
    const query: Query = {
      source: 't',
      groupBy: { field: 'country', fill: true },
      measures: { v },
    };
    await engine.query(query);
    await engine.prepare(query, months);
    const result = engine.peek<Query>({ ...query, filters: [on.ge('2024-04-01')] });
    stop();
    expect(result && rowValues(result)).toEqual([
      ['fr', null],
      ['it', 8],
    ]);
  });

  it('refuses fill in a subquery and in per()', async () => {
    const t = await open(sales);
    await expect(t.rows({ subquery: { groupBy: months }, select: '*' })).rejects.toThrow(
      'has fill in its subquery',
    );
    await expect(t.rows({ measures: { mean: v.per(months).avg() } })).rejects.toThrow(
      "only a query's groups",
    );
  });

  it('turns null into a value of any type, under the same label and format', async () => {
    const format = { style: 'currency', currency: 'EUR' } as const;
    const t = await open(sales, { measures: { named: v.label('Sales').format(format) } });
    const measures = {
      named: measure('named').orElse(0),
      city: max('city').orElse('none'),
      on: min('on').orElse('2020-01-01'),
      half: max('v').orElse(0.5),
    };
    const result = await t.engine.query<Query>({
      source: 't',
      measures,
      filters: [filter('v').gt(9)],
    });
    expect(rowValues(result)).toEqual([[0, 'none', day('2020-01-01'), 0.5]]);
    expect([result.columns[0]!.label, result.columns[0]!.format]).toEqual(['Sales', format]);
    await expect(t.rows({ measures: { v: max('v').orElse('none') } })).rejects.toThrow(
      'orElse() cannot give "none"',
    );
  });
};
