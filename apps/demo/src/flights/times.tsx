import { avg, HeatMap, Trend, useDrill } from 'imkit';
import type { ReactElement } from 'react';
import { flights, late, untilJuly } from './measures';

const weekly = avg(flights)
  .over({ orderBy: 'date', rangeBetween: [-6, 0] })
  .label('7-day average')
  .format({ maximumFractionDigits: 0 });

/** When flights leave. A range of dates opens finer units of time. */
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
        // The window is seven points wide, which is a week only while they are days.
        measures={unit === 'DAY' ? { flights, weekly } : { flights }}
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
