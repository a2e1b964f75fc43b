import { growth, PivotTable } from 'imkit';
import type { ReactElement } from 'react';
import { flights, PERCENT, untilJuly } from './measures';

const quarter = { field: 'date', granularity: 'QUARTER' } as const;

const measures = {
  flights,
  growth: growth(flights, { using: 'date', offset: '-1 quarter' })
    // The total over both quarters has no quarter before it.
    .per(quarter)
    .doNotAggregateAbove()
    .label('Growth')
    .format({
      style: 'unit',
      unit: 'percent',
      signDisplay: 'exceptZero',
      minimumFractionDigits: 1,
      maximumFractionDigits: 1,
    }),
  ofTotal: flights.divide(flights.totalOn('place')).label('Of total').format(PERCENT),
  ofParent: flights.divide(flights.parentValueOn('place')).label('Of parent').format(PERCENT),
};

/** Origins by quarter, with subtotals, growth and shares. */
export function Pivot(): ReactElement {
  return (
    <PivotTable
      id="pivot"
      className="table"
      title="Origins and growth by quarter, to June 30"
      source="flights"
      groupBy={['state', 'city']}
      pivotBy={quarter}
      measures={measures}
      filters={untilJuly}
      orderBy={[{ field: 'flights', desc: true }]}
    />
  );
}
