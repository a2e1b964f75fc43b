import { Bars, GeoMap, PointLayer, ShapeLayer, useDrill } from 'imkit';
import type { ReactElement } from 'react';
import { flights, lateShare } from './measures';
import { POSTAL_CODES } from './postal-codes';

const LEVELS = ['states', 'cities', 'airports'];

/** Flights by origin. A click on a state drills both the map and the bars into it. */
export function Places(): ReactElement {
  const { level } = useDrill('origin');
  return (
    <section className="places" aria-label="Places">
      <GeoMap id="map" title="Late share by state, flights by airport" projection="albersUsa">
        <ShapeLayer
          id="states"
          source="flights"
          groupBy="state"
          measures={{ late: lateShare.label('Late') }}
          shape="/us-10m.json"
          object="states"
          featureKey={({ id }) => POSTAL_CODES[String(id)]}
          // Paler than usual, so that the airports stand out.
          color="color-mix(in srgb, var(--imkit-color-1) 75%, var(--imkit-surface))"
          fitBounds={level > 0}
        />
        <PointLayer
          id="airports"
          source="flights"
          groupBy="airport"
          measures={{ flights }}
          longitude="longitude"
          latitude="latitude"
        />
      </GeoMap>
      <Bars
        id="origin"
        title={`Busiest origin ${LEVELS[level]}`}
        source="flights"
        groupBy="state"
        measures={{ flights }}
        limit={10}
        horizontal
      />
    </section>
  );
}
