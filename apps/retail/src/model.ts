import {
  count,
  field,
  filter,
  measure,
  sum,
  timeOffset,
  type TypedSourceOptions,
} from 'imkit/typed';
import type { Order } from './order';

declare module 'imkit/typed' {
  interface Register {
    sources: { orders: Order & { profit: number } };
    measures: { orders: 'revenue' | 'orderCount' | 'basket' | 'margin' };
  }
}

export const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

/** The labels, formats and calculations of the orders. */
export const ordersModel: TypedSourceOptions<'orders'> = {
  fields: {
    id: { label: 'Order' },
    date: { label: 'Date', type: 'date' },
    country: { label: 'Country' },
    city: { label: 'City' },
    channel: { label: 'Channel' },
    category: { label: 'Category' },
    product: { label: 'Product' },
    units: { label: 'Units' },
    amount: { label: 'Amount', format: EUROS },
    profit: { label: 'Profit', format: EUROS, value: field('amount').minus('cost') },
  },
  measures: {
    revenue: sum('amount').label('Revenue').format(EUROS),
    orderCount: count().label('Orders'),
    basket: sum('amount').divide(count()).label('Average order').format(EUROS),
    margin: sum('profit')
      .divide(sum('amount'))
      .label('Gross margin')
      .format({ style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 }),
  },
};

export const revenue = measure('revenue').label('Revenue');
export const lastYear = timeOffset(revenue, { using: 'date', offset: '-1 year' });
export const byMonth = { field: 'date', granularity: 'MONTH' } as const;

/** The pages report on one year. The year before is there to compare with. */
export const inReportYear = filter('date').ge('2025-01-01').lt('2026-01-01');
