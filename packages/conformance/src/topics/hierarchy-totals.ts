import { count, filter, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { tweets, WITH_TIME_HIERARCHY } from '../tweets';

const sales = table(
  { year: 'integer', quarter: 'string', product: 'string', store: 'string', quantity: 'integer' },
  [2019, 'Q1', 'bike', 'Paris', 25],
  [2019, 'Q2', 'glue', 'Lille', 10],
  [2019, 'Q4', 'glue', 'Paris', 30],
  [2020, 'Q1', 'glue', 'Paris', 50],
  [2020, 'Q3', 'bike', 'Lille', 15],
  [2020, 'Q4', 'glue', 'Paris', 5],
  [2020, 'Q4', 'glue', 'Lille', 10],
);
const sliced = { hierarchies: { time: { levels: ['year', 'quarter'], slicing: true } } };
const sold = sum('quantity');

export const hierarchyTotals: Topic = (open) => {
  it('reads the parent and the grandparent, with the top as its own parent', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const n = count();
    const measures = {
      n,
      share: n.divide(n.parentValueOn('time')),
      up: n.parentValueOn('time', 2),
    };
    expect(await t.rows({ groupBy: ['year', 'month'], measures, rollup: true })).toEqual([
      [TOTAL, TOTAL, 5, 1, 5],
      [2017, TOTAL, 2, 0.4, 5],
      [2017, 11, 1, 0.5, 5],
      [2017, 12, 1, 0.5, 5],
      [2018, TOTAL, 3, 0.6, 5],
      [2018, 1, 1, 1 / 3, 5],
      [2018, 2, 1, 1 / 3, 5],
      [2018, 3, 1, 1 / 3, 5],
    ]);
  });

  it('totals some, all or all other hierarchies, never across a slicing level', async () => {
    const t = await open(sales, sliced);
    const measures = {
      inYear: sold.totalOn('time'),
      inStore: sold.totalOn('time', 'product'),
      grand: sold.grandTotal(),
      marginal: sold.marginalTotalOn('product'),
      up: sold.parentValueOn('time', 2),
    };
    expect(await t.rows({ groupBy: ['year', 'quarter', 'product', 'store'], measures })).toEqual([
      [2019, 'Q1', 'bike', 'Paris', 25, 55, 65, 25, 25],
      [2019, 'Q2', 'glue', 'Lille', 10, 10, 65, 40, 10],
      [2019, 'Q4', 'glue', 'Paris', 30, 55, 65, 40, 30],
      [2020, 'Q1', 'glue', 'Paris', 55, 55, 80, 65, 55],
      [2020, 'Q3', 'bike', 'Lille', 15, 25, 80, 15, 15],
      [2020, 'Q4', 'glue', 'Lille', 10, 25, 80, 65, 10],
      [2020, 'Q4', 'glue', 'Paris', 55, 55, 80, 65, 55],
    ]);
  });

  it('reads the first slice that passes the filters, unless it is grouped by slices', async () => {
    const t = await open(sales, sliced);
    const measures = { sold };
    expect(await t.rows({ measures })).toEqual([[65]]);
    expect(await t.rows({ measures, filters: [filter('year').gt(2019)] })).toEqual([[80]]);
    expect(await t.rows({ measures, filters: [filter('year').gt(2020)] })).toEqual([[null]]);
    expect(await t.rows({ measures, groupBy: 'year', rollup: true })).toEqual([
      [2019, 65],
      [2020, 80],
    ]);
    expect(await t.rows({ measures, groupBy: 'year', at: {} })).toEqual([[TOTAL, 65]]);
  });

  it('reads the last slice that passes the filters, with `slicing: "last"`', async () => {
    const hierarchies = { time: { levels: ['year', 'quarter'], slicing: 'last' } } as const;
    const t = await open(sales, { hierarchies });
    const measures = { sold };
    expect(await t.rows({ measures })).toEqual([[80]]);
    expect(await t.rows({ measures, filters: [filter('year').lt(2020)] })).toEqual([[65]]);
    const listed = await open(sales, { hierarchies, fields: { year: { members: [2020, 2019] } } });
    expect(await listed.rows({ measures })).toEqual([[65]]);
  });

  it('gathers no slices into "Other"', async () => {
    const t = await open(sales, sliced);
    const groupBy = { field: 'year', top: 1, other: true };
    await expect(t.rows({ groupBy, measures: { sold } })).rejects.toThrow('slicing level "year"');
  });
};
