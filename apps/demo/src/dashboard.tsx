import { avg, Bars, count, filter, Histogram, Kpi, Trend } from 'imkit';
import type { DrillConfig } from 'imkit';
import type { ReactElement } from 'react';

/** A click on a state opens its cities, and a range of dates opens finer units of time. */
export const drill: DrillConfig = {
  origin: { group1: ['state', 'city', 'airport'] },
  departures: { group1: 'AUTO' },
};

const flights = count().label('Flights');
const totals = {
  flights,
  delay: avg('delay')
    .label('Mean delay')
    .format({ style: 'unit', unit: 'minute', minimumFractionDigits: 1, maximumFractionDigits: 1 }),
  late: count()
    .filter(filter('delay').gt(15))
    .divide(count())
    .label('Over 15 min late')
    .format({ style: 'percent', minimumFractionDigits: 1 }),
  miles: avg('distance')
    .label('Mean distance')
    .format({ style: 'unit', unit: 'mile', maximumFractionDigits: 0 }),
};

/** Every visual of the demo. */
export function Dashboard(): ReactElement {
  return (
    <div className="dashboard">
      {Object.entries(totals).map(([id, measure]) => (
        <Kpi key={id} id={id} className="total" source="flights" measures={{ [id]: measure }} />
      ))}
      <Trend
        id="departures"
        className="wide"
        title="Flights over time"
        source="flights"
        groupBy={{ field: 'date', granularity: 'DAY' }}
        measures={{ flights }}
        // Six flights on the stroke of 1 July would look like a day on which traffic collapsed.
        filters={[filter('date').lt('2001-07-01')]}
      />
      <Bars
        id="origin"
        title="Busiest origins"
        source="flights"
        groupBy="state"
        measures={{ flights }}
        limit={10}
        horizontal
      />
      <Histogram
        id="distances"
        title="Distance in miles"
        source="flights"
        field="distance"
        step={100}
        measures={{ flights }}
        color="var(--imkit-color-2)"
      />
      <Histogram
        id="delays"
        title="Delay in minutes, from −60 to 180"
        source="flights"
        field="delay"
        step={5}
        measures={{ flights }}
        // A few delays of many hours would squeeze all the others into one spike.
        filters={[{ field: 'delay', operation: 'GE,LT', values: [-60, 180] }]}
        color="var(--imkit-color-3)"
      />
      <Bars
        id="destination"
        title="Busiest destinations"
        source="flights"
        groupBy="destinationAirport"
        measures={{ flights }}
        limit={10}
        horizontal
      />
    </div>
  );
}
