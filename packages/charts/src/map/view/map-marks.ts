import type { Row } from '@imkit/engine';
import { least, max } from 'd3-array';
import { numberIn } from '../../axis/series';
import type { Point } from '../../mark/mark';
import type { LayerModel } from '../layer/layer';
import { isInside, toScreen, type Camera } from './camera';
import type { ProjectedFeature, Projector } from './projector';

/** A projected shape or point, with its row if it has one. */
export interface MapMark extends ProjectedFeature {
  readonly row: Row | undefined;
  /** The radius of a point in pixels, the same at any zoom. */
  readonly radius: number;
}

/** A mark that has a row. */
export interface DataMark extends MapMark {
  readonly row: Row;
}

const MIN_RADIUS = 2;
const DEFAULT_RADIUS = 5;
/** The minimum hit radius of a point, in pixels. */
const MIN_HIT_RADIUS = 5;

/**
 * Memoizes `projectMarks` for each model, so that a layer is not redrawn when only others change.
 */
export function memoizeMarks(
  projector: Projector,
  maxRadius: number,
): (model: LayerModel) => MapMark[] {
  const cache = new WeakMap<LayerModel, MapMark[]>();
  return (model) => {
    if (!cache.has(model)) cache.set(model, projectMarks(model, projector, maxRadius));
    return cache.get(model)!;
  };
}

/** Projects a layer's features. A point's area is proportional to its absolute value. */
function projectMarks(
  { featureRows, sizeBy }: LayerModel,
  projector: Projector,
  maxRadius: number,
): MapMark[] {
  const sizes = featureRows.map(({ row }) => Math.abs((sizeBy && numberIn(row, sizeBy)) ?? 0));
  const maxSize = max(sizes) ?? 0;
  return featureRows.flatMap(({ feature, row }, i) => {
    const projected = projector.project(feature);
    const radius =
      maxSize > 0
        ? Math.max(MIN_RADIUS, maxRadius * Math.sqrt(sizes[i]! / maxSize))
        : DEFAULT_RADIUS;
    return projected ? { ...projected, row, radius } : [];
  });
}

/** Whether a mark has a row. */
export function hasRow(mark: MapMark): mark is DataMark {
  return mark.row !== undefined;
}

/** Keyed by a feature's projected centre, an object that all its marks share with the projector. */
const paths = /* @__PURE__ */ new WeakMap<Point, Path2D>();

/** A shape's outline in projected coordinates, parsed once. A point has none. */
export function pathOf({ path, center }: Pick<MapMark, 'path' | 'center'>): Path2D | undefined {
  if (path !== undefined && !paths.has(center)) paths.set(center, new Path2D(path));
  return paths.get(center);
}

let hitTestContext: CanvasRenderingContext2D | null | undefined;

/** The mark with a row at a screen position. If several overlap, it is the nearest. */
export function mapMarkAt(
  marks: readonly MapMark[],
  at: Point,
  camera: Camera,
): DataMark | undefined {
  const projectedPoint = { x: (at.x - camera.x) / camera.k, y: (at.y - camera.y) / camera.k };
  const distance = ({ center }: MapMark): number => {
    const { x, y } = toScreen(center, camera);
    return Math.hypot(x - at.x, y - at.y);
  };
  const isHit = (mark: MapMark): boolean | undefined => {
    const path = pathOf(mark);
    if (!path) return distance(mark) <= Math.max(MIN_HIT_RADIUS, mark.radius);
    hitTestContext ??= document.createElement('canvas').getContext('2d');
    return (
      isInside(projectedPoint, mark.box) &&
      hitTestContext?.isPointInPath(path, projectedPoint.x, projectedPoint.y)
    );
  };
  return least(marks.filter(hasRow).filter(isHit), distance);
}
