import { didYouMean, ImkitError, quote } from '@imkit/engine';
import { geoArea } from 'd3-geo';
import type { Feature, Position } from 'geojson';
import { feature as unpack } from 'topojson-client';
import type { Shape } from './shape';

const featuresByShape = /* @__PURE__ */ new WeakMap<Shape, Map<string, readonly Feature[]>>();

/**
 * The features of a shape, cached so that they keep their identity. `object` picks one from a
 * topology.
 */
export function featuresOf(shape: unknown, object = ''): readonly Feature[] {
  if (!isShape(shape)) {
    const message =
      'The shape is not map data. Give a GeoJSON FeatureCollection or a TopoJSON Topology.';
    throw new ImkitError('INVALID_SHAPE', message);
  }
  const byObject = featuresByShape.get(shape) ?? new Map<string, readonly Feature[]>();
  const features = byObject.get(object) ?? listOf(shape, object).map(rewind);
  featuresByShape.set(shape, byObject.set(object, features));
  return features;
}

function isShape(value: unknown): value is Shape {
  if (typeof value !== 'object' || value === null || !('type' in value)) return false;
  if (value.type === 'Topology') return 'objects' in value;
  if (value.type === 'Feature') return 'geometry' in value;
  return 'features' in value && Array.isArray(value.features);
}

function listOf(shape: Shape, object: string): Feature[] {
  if (shape.type === 'Feature') return [shape];
  if (shape.type === 'FeatureCollection') return shape.features;
  const names = Object.keys(shape.objects);
  const name = names.length === 1 ? names[0] : names.find((each) => each === object);
  if (name !== undefined) return listOf(unpack(shape, shape.objects[name]!), '');
  const message = `The topology has the objects ${quote(names)}. Name one of them as "object".${didYouMean(object, names)}`;
  throw new ImkitError('INVALID_SHAPE', message);
}

/**
 * Reverses rings to d3's winding order. With standard GeoJSON's, d3 would fill the whole globe
 * except the shape.
 */
function rewind(feature: Feature): Feature {
  const { geometry } = feature;
  // GeoJSON allows a null geometry, although the type does not.
  switch (geometry?.type) {
    case 'Polygon':
      return {
        ...feature,
        geometry: { ...geometry, coordinates: rewindPolygon(geometry.coordinates) },
      };
    case 'MultiPolygon': {
      const coordinates = geometry.coordinates.map(rewindPolygon);
      return { ...feature, geometry: { ...geometry, coordinates } };
    }
    default:
      return feature;
  }
}

function rewindPolygon(coordinates: Position[][]): Position[][] {
  const isInsideOut = geoArea({ type: 'Polygon', coordinates }) > 2 * Math.PI;
  return isInsideOut ? coordinates.map((ring) => ring.toReversed()) : coordinates;
}
