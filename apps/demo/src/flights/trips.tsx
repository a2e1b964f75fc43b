import { Bars, filter, Histogram } from 'imkit';
import type { ReactElement } from 'react';
import { flights } from './measures';

/** How late flights are, how far they go and where to. */
export function Trips(): ReactElement {
  return (
    <section className="trips" aria-label="Trips">
      <Histogram
        id="delays"
        title="Delay in minutes, from −60 to 180"
        source="flights"
        field="delay"
        step={5}
        measures={{ flights }}
        // A few delays of many hours would squeeze all the others into one spike.
        filters={[filter('delay').ge(-60).lt(180)]}
      />
      <Histogram
        id="distances"
        title="Distance in miles"
        source="flights"
        field="distance"
        step={100}
        measures={{ flights }}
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
    </section>
  );
}
