import { count, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, BY_MONTH, dashboard, shown } from '../../test/dashboard';

test('a drill keeps filling, also into a bucket that has no rows', async () => {
  const query = amountBy(
    { field: 'day', granularity: 'QUARTER', fill: true },
    {
      measures: { n: count() },
      filters: [{ field: 'day', operation: 'GE,LT', values: ['2024-01-01', '2024-10-01'] }],
    },
  );
  const { im, trend } = await dashboard(
    { trend: query },
    { drill: { trend: { group1: ['QUARTER', 'MONTH'] } } },
  );
  expect(shown(trend)).toEqual(['2024-01-01 5', '2024-04-01 1', '2024-07-01 0']);
  await trend.select(trend.getState().result.rows[2]);
  await im.idle();
  expect(shown(trend)).toEqual(['2024-07-01 0', '2024-08-01 0', '2024-09-01 0']);
});

test("a click on a subquery's bucket selects the whole bucket", async () => {
  const subquery = { groupBy: BY_MONTH, measures: { amount: sum('amount') } };
  const { im, kpi, months } = await dashboard({ months: amountBy('day', { subquery }) });
  await months.select(months.getState().result.rows[2]);
  await im.idle();
  expect(shown(kpi)).toEqual(['14']);
  expect(shown(months)).toContain('2024-03-01 14');
});
