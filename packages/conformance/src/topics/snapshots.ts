import {
  aggregate,
  and,
  extract,
  filter,
  growth,
  not,
  or,
  sum,
  timeOffset,
  type Where,
} from '@imkit/engine';
import { bucketOfX as by } from '../daily';
import type { Topic } from '../fixture';
import { day } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const x = filter('x');
const v = sum('v');
const stock = table(
  { x: 'date', shop: 'string', v: 'integer' },
  ['2023-12-31', 'a', 50],
  ['2024-01-15', 'a', 100],
  ['2024-01-15', 'b', 3],
  ['2024-01-31', 'a', 110],
  ['2024-02-29', 'a', 220],
);
const hierarchies = { snapshot: { levels: ['x'], slicing: 'last' } } as const;
const monthBefore = { using: 'x', offset: '-1 month' };

export const snapshots: Topic = (open) => {
  it('takes the last snapshot of each bucket, the same one for every shop', async () => {
    const t = await open(stock, { hierarchies, fields: { year: { value: extract('x', 'YEAR') } } });
    const add = (a: number, b: number): number => a + b;
    const measures = { v, own: aggregate({ start: () => 0, contribute: add, merge: add }, 'v') };
    expect(await t.rows({ groupBy: [by('MONTH'), 'shop'], measures })).toEqual([
      [day('2023-12-01'), 'a', 50, 50],
      [day('2024-01-01'), 'a', 110, 110],
      [day('2024-02-01'), 'a', 220, 220],
    ]);
    expect(await t.rows({ groupBy: 'year', measures: { v } })).toEqual([
      [2023, 50],
      [2024, 220],
    ]);
    expect(await t.rows({ measures: { v }, filters: [filter('year').in(2023)] })).toEqual([[50]]);
  });

  it("takes the last snapshot that passes a measure's own filter", async () => {
    const t = await open(stock, { hierarchies });
    expect(await t.rows({ measures: { v, earlier: v.filter(x.le('2024-01-20')) } })).toEqual([
      [220, 103],
    ]);
  });

  it('takes the last snapshot of the other period, with or without a filter', async () => {
    const t = await open(stock, { hierarchies });
    const measures = { before: timeOffset(v, monthBefore), growth: growth(v, monthBefore) };
    expect(await t.rows({ measures })).toEqual([[110, 100]]);
    expect(await t.rows({ measures, filters: [x.between('2024-01-01', '2024-01-31')] })).toEqual([
      [50, 120],
    ]);
  });

  it('lets a query aggregate over the snapshots that its subquery lists', async () => {
    const t = await open(stock, { hierarchies });
    const subquery = { groupBy: 'x', measures: { v } };
    expect(await t.rows({ subquery, measures: { v } })).toEqual([[483]]);
  });

  it('takes the last snapshot that a filter on several fields allows', async () => {
    const t = await open(stock, { hierarchies });
    const early = (shop: string): Where => and(filter('shop').in(shop), x.le('2024-01-20'));
    const neither = not(or(filter('shop').in('c'), x.gt('2024-01-20')));
    for (const where of [or(early('a'), early('b')), neither])
      expect(await t.rows({ measures: { v }, filters: [where] })).toEqual([[103]]);
  });

  it("takes the last snapshot in the part of a subquery's bucket that a filter selects", async () => {
    const t = await open(stock, { hierarchies });
    const monthly = { groupBy: { field: 'x', granularity: 'MONTH' }, measures: { v } } as const;
    const filters = [x.between('2024-01-01', '2024-01-20')];
    for (const subquery of [monthly, { ...monthly, subquery: monthly }]) {
      expect(await t.rows({ subquery, measures: { v }, filters })).toEqual([[103]]);
      expect(await t.rows({ subquery, select: ['v'], filters })).toEqual([[103]]);
    }
    const measures = { v, before: timeOffset(v, monthBefore) };
    const february = [x.between('2024-02-01', '2024-02-20')];
    expect(await t.rows({ subquery: monthly, measures, filters: february })).toEqual([[null, 103]]);
  });
};
