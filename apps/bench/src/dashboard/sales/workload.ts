import type { Workload } from '../workload';
import { makeOrders } from './orders';

const REVENUE = 'sum(amount)::BIGINT';
const CUSTOMERS = 'count(DISTINCT customer)';
const revenueIn = (year: number): string => `(sum(amount) FILTER (year = ${year}))::BIGINT`;
const GROWTH = `format('{:.1f}%', 100 * (${revenueIn(2024)} / ${revenueIn(2023)} - 1))`;

const marksBy = (label: string, name: string, value: string): string =>
  `SELECT format('{}: ${name} {:,}', ${label}, ${value}) FROM kept GROUP BY ${label}`;

/** A dashboard that nothing is tuned on, to show whether the demo's gains carry over. */
export const sales: Workload = {
  name: 'sales',
  pageFolder: () => import.meta.dirname,
  brushed: { id: 'amounts', column: 'amount', step: 10, buckets: 50 },
  clicked: { id: 'categories', column: 'category' },
  async load(connection) {
    await connection.run(`CREATE TABLE facts (
      region TEXT, channel TEXT, category TEXT, product TEXT, year INT, customer INT, amount INT)`);
    const appender = await connection.createAppender('facts');
    for (const { region, channel, category, product, date, customer, amount } of makeOrders()) {
      for (const text of [region, channel, category, product]) appender.appendVarchar(text);
      for (const value of [date.getUTCFullYear(), customer, amount]) appender.appendInteger(value);
      appender.endRow();
    }
    appender.closeSync();
  },
  marks: {
    categories: marksBy('category', 'Revenue', REVENUE),
    products: marksBy('product', 'Revenue', REVENUE),
    regions: marksBy("region || ' · ' || channel", 'Revenue', REVENUE),
    reach: marksBy('region', 'Customers', CUSTOMERS),
  },
  texts: {
    revenue: `SELECT format('{:,}', ${REVENUE}) FROM kept`,
    customers: `SELECT format('{:,}', ${CUSTOMERS}) FROM kept`,
    mean: "SELECT format('{:.2f}', avg(amount)) FROM kept",
    growth: `SELECT ${GROWTH} FROM kept`,
    pivot: `SELECT format('{:,}', ${revenueIn(2024)}), ${GROWTH} FROM kept GROUP BY region`,
  },
};
