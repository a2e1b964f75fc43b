import { didYouMean, ImkitError, quote } from '@imkit/engine';
import {
  geoAlbersUsa,
  geoEqualEarth,
  geoEquirectangular,
  geoMercator,
  geoNaturalEarth1,
  geoPath,
  type GeoProjection,
} from 'd3-geo';
import type { Feature } from 'geojson';
import type { Box, Point } from '../../mark/mark';

const PROJECTIONS = {
  mercator: geoMercator,
  albersUsa: geoAlbersUsa,
  equalEarth: geoEqualEarth,
  naturalEarth: geoNaturalEarth1,
  equirectangular: geoEquirectangular,
};

/** The name of a projection, or any projection of d3-geo. */
export type MapProjection = keyof typeof PROJECTIONS | GeoProjection;

/** A feature, flattened. */
export interface Outline {
  /** SVG path data. A point has none. */
  readonly path: string | undefined;
  readonly box: Box;
  readonly center: Point;
}

/** The globe flattened at a fixed scale, so that a pan, a zoom or a resize projects nothing. */
export interface Plane {
  /** The radius of the globe. */
  readonly scale: number;
  /** Undefined for what the projection leaves out. */
  outlineOf(feature: Feature): Outline | undefined;
  pointAt(coordinates: readonly number[]): Point | undefined;
}

/** Large enough for the thousandths of a unit in a path to be under a metre. */
const SCALE = 10_000;

/** The plane of a projection. It flattens each feature once. */
export function planeOf(given: MapProjection): Plane {
  const projection = typeof given === 'function' ? given : named(given);
  const writer = geoPath(projection);
  const outlines = new WeakMap<Feature, Outline | undefined>();

  function pointAt([longitude = NaN, latitude = NaN]: readonly number[]): Point | undefined {
    const [x = NaN, y = NaN] = projection([longitude, latitude]) ?? [];
    return Number.isFinite(x + y) && Math.abs(latitude) <= 90 ? { x, y } : undefined;
  }
  function flatten(feature: Feature): Outline | undefined {
    if (feature.geometry?.type === 'Point') {
      const center = pointAt(feature.geometry.coordinates);
      return center && { path: undefined, center, box: { ...center, width: 0, height: 0 } };
    }
    const path = writer(feature);
    if (!path) return undefined;
    const [[left, top], [right, bottom]] = writer.bounds(feature);
    const [x, y] = writer.centroid(feature);
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    return { path, box, center: { x, y } };
  }
  return {
    scale: projection.scale(),
    pointAt,
    outlineOf(feature) {
      if (!outlines.has(feature)) outlines.set(feature, flatten(feature));
      return outlines.get(feature);
    },
  };
}

function named(name: keyof typeof PROJECTIONS): GeoProjection {
  if (Object.hasOwn(PROJECTIONS, name)) return PROJECTIONS[name]().scale(SCALE);
  const hint = didYouMean(name, Object.keys(PROJECTIONS));
  const message = `Unknown projection ${quote(name)}. Give a known name, or a projection of d3-geo.${hint}`;
  throw new ImkitError('INVALID_OPTION', message);
}
