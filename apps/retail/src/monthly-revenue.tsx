import { Trend, type TypedWhere } from 'imkit/typed';
import type { ReactElement } from 'react';
import { byMonth, revenue } from './model';

/** Revenue by month, beside that of the year before. */
export function MonthlyRevenue({
  filters,
}: {
  filters: readonly TypedWhere<'orders'>[];
}): ReactElement {
  return (
    <Trend
      id="months"
      title="Monthly revenue"
      description="Drag across months to filter the page"
      source="orders"
      groupBy={byMonth}
      measures={{ revenue }}
      filters={filters}
      compare="-1 year"
      references={[{ value: revenue.per(byMonth).avg(), label: 'Monthly average' }]}
      area
      className="h-88 lg:col-span-2"
    />
  );
}
