import { avg, HeatMap, Trend, useDrill } from 'imkit';
import type { ReactElement } from 'react';
import { flights, late, untilJuly } from './measures';

// The mean of the last seven days, in which a day with no flights counts as 0.
const moving = avg(flights.orElse(0))
  .over({ orderBy: 'date', rangeBetween: ['-6 days', 0] })
  .label('Moving average')
  .format({ maximumFractionDigits: 0 });

/** Flights by departure time. Selecting a range of dates drills to a finer granularity. */
export function Times(): ReactElement {
  const { path, level } = useDrill('departures');
  const unit = path[level] ?? 'DAY';
  return (
    <section className="times" aria-label="Times">
      <Trend
        id="departures"
        title={`Flights per ${unit.toLowerCase()}, to June 30`}
        source="flights"
        groupBy={{ field: 'date', granularity: 'DAY' }}
        // A seven-day average removes the weekly pattern only at daily granularity.
        measures={unit === 'DAY' ? { flights, moving } : { flights }}
        filters={untilJuly}
        color={['var(--imkit-color-1)', 'var(--imkit-color-3)']}
      />
      <HeatMap
        id="week"
        title="Late flights by weekday and hour"
        source="flights"
        groupBy="weekday"
        pivotBy="hour"
        measures={{ late }}
      />
    </section>
  );
}
