import { geoPath } from 'd3-geo';
import { useMemo, useState } from 'react';
import { createProjector, type MapProjection, type Projector } from './projector';

const SAMPLE_DEGREES = 15;

/**
 * Creates a projector, and keeps it while the projection places things alike. An inline projection
 * is a new function at each render, and would otherwise project and draw every shape again.
 */
export function useProjector(projection: MapProjection): Projector {
  const key = useMemo(() => keyOf(projection), [projection]);
  const [kept, setKept] = useState(() => ({ key, projector: createProjector(projection) }));
  if (kept.key === key) return kept.projector;
  const projector = createProjector(projection);
  setKept({ key, projector });
  return projector;
}

/** A projection's name, or else its outline and where it puts a grid of points. */
function keyOf(projection: MapProjection): string {
  if (typeof projection !== 'function') return projection;
  const points = [];
  for (let longitude = -180; longitude < 180; longitude += SAMPLE_DEGREES) {
    for (let latitude = -75; latitude <= 75; latitude += SAMPLE_DEGREES)
      points.push(projection([longitude, latitude]));
  }
  return JSON.stringify([points, geoPath(projection)({ type: 'Sphere' })]);
}
