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

/** A feature in projected coordinates. */
export interface ProjectedFeature {
  /** SVG path data. A point has none. */
  readonly path: string | undefined;
  readonly box: Box;
  readonly center: Point;
}

/**
 * Projects features at a fixed scale, so that a pan, a zoom or a resize needs no new projection.
 */
export interface Projector {
  /** The radius of the globe, in projected units. */
  readonly scale: number;
  /** Returns undefined for a feature that the projection clips out. */
  project(feature: Feature): ProjectedFeature | undefined;
  pointAt(coordinates: readonly number[]): Point | undefined;
}

/** Large enough that rounding path data to three decimals loses less than a metre. */
const SCALE = 10_000;

/** Creates a projector, which caches each projected feature. */
export function createProjector(given: MapProjection): Projector {
  const projection = typeof given === 'function' ? given : named(given);
  const pathGenerator = geoPath(projection);
  const cache = new WeakMap<Feature, ProjectedFeature | undefined>();

  function pointAt([longitude = NaN, latitude = NaN]: readonly number[]): Point | undefined {
    const [x = NaN, y = NaN] = projection([longitude, latitude]) ?? [];
    return Number.isFinite(x + y) && Math.abs(latitude) <= 90 ? { x, y } : undefined;
  }
  function projectFeature(feature: Feature): ProjectedFeature | undefined {
    if (feature.geometry?.type === 'Point') {
      const center = pointAt(feature.geometry.coordinates);
      return center && { path: undefined, center, box: { ...center, width: 0, height: 0 } };
    }
    const path = pathGenerator(feature);
    if (!path) return undefined;
    const [[left, top], [right, bottom]] = pathGenerator.bounds(feature);
    const [x, y] = pathGenerator.centroid(feature);
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    return { path, box, center: { x, y } };
  }
  return {
    scale: projection.scale(),
    pointAt,
    project(feature) {
      if (!cache.has(feature)) cache.set(feature, projectFeature(feature));
      return cache.get(feature);
    },
  };
}

function named(name: keyof typeof PROJECTIONS): GeoProjection {
  if (Object.hasOwn(PROJECTIONS, name)) return PROJECTIONS[name]().scale(SCALE);
  const hint = didYouMean(name, Object.keys(PROJECTIONS));
  const message = `Unknown projection ${quote(name)}. Give a known name, or a projection of d3-geo.${hint}`;
  throw new ImkitError('INVALID_OPTION', message);
}
