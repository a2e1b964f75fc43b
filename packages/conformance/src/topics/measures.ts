import { avg, count, countDistinct, filter, max, median, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { table } from '../table';

const orders = table(
  { region: 'string', status: 'string', amount: 'integer' },
  ['EU', 'paid', 10],
  ['EU', 'paid', 15],
  ['EU', 'open', 50],
  ['EU', null, 25],
  ['US', 'open', 7],
);
const paid = filter('status').in('paid');
const amount = sum('amount');

export const measures: Topic = (open) => {
  it('narrows each filtered measure alone, and keeps groups that it leaves empty', async () => {
    const t = await open(orders);
    const measures = {
      all: amount,
      n: count().filter(paid),
      sum: amount.filter(paid),
      avg: avg('amount').filter(paid),
      median: median('amount').filter(paid),
      max: max('amount').filter(paid),
      distinct: countDistinct('amount').filter(paid),
    };
    expect(await t.rows({ groupBy: 'region', measures })).toEqual([
      ['EU', 100, 2, 25, 12.5, 12.5, 15, 2],
      ['US', 7, 0, null, null, null, null, 0],
    ]);
  });

  it("applies a measure's filters on top of each other and of the query's", async () => {
    const t = await open(orders);
    const unpaid = amount.filter(filter('status').notIn('paid'));
    const measures = { unpaid, small: unpaid.filter(filter('amount').lt(50)) };
    expect(await t.rows({ measures, filters: [filter('region').in('EU')] })).toEqual([[75, 25]]);
  });

  it('calculates with measures and numbers, and never truncates', async () => {
    const t = await open(orders);
    const measures = {
      plus: amount.plus(count()),
      minus: amount.minus(7),
      times: count().multiply(0.5),
      share: count().filter(paid).divide(count()),
      paidMean: amount.divide(count()).filter(paid),
    };
    expect(await t.rows({ measures })).toEqual([[112, 100, 2.5, 0.4, 12.5]]);
  });

  it('gives null for division by zero and for arithmetic with null', async () => {
    const t = await open(orders);
    const measures = {
      byZero: amount.divide(count().filter(paid)),
      withNull: amount.filter(paid).plus(1),
    };
    expect(await t.rows({ groupBy: 'region', measures })).toEqual([
      ['EU', 50, 26],
      ['US', null, null],
    ]);
  });
};
