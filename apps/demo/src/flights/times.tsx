import { avg, HeatMap, Trend, useDrill } from 'imkit';
import type { ReactElement } from 'react';
import { flights, late, untilJuly } from './measures';

// Its seven points are days that have flights, which under a narrow filter span more than a week.
const moving = avg(flights)
  .over({ orderBy: 'date', rangeBetween: [-6, 0] })
  .label('Moving average')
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
        // Seven points even out the weekdays only while they are days.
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
