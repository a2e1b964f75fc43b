import type { Feature } from 'geojson';
import { centerOf, type Box, type Point } from '../../mark/mark';
import type { LayerModel } from '../layer/layer';
import type { MapAim } from '../layer/layer-options';
import type { Projector } from './projector';

/**
 * Transforms projected coordinates to the screen: a scale by `k`, then a translation by `x`, `y`.
 */
export interface Camera extends Point {
  readonly k: number;
}

/** The view of a map until the user pans or zooms. */
export interface ViewTarget {
  readonly box: Box;
  /** An explicit scale. If undefined, the scale fits the box. */
  readonly k: number | undefined;
  readonly center: Point;
}

/** The zoom at which a lone point is shown, since it has no size to fit. */
const POINT_ZOOM = 8;

/** Converts a projected point to screen pixels. */
export function toScreen({ x, y }: Point, camera: Camera): Point {
  return { x: x * camera.k + camera.x, y: y * camera.k + camera.y };
}

/** Whether a point lies in a box or on its edge. */
export function isInside({ x, y }: Point, box: Box): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

/** The bounding box of two boxes. */
export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** The projected bounding box of some features, or undefined if none can be projected. */
export function boxOf(features: readonly Feature[], projector: Projector): Box | undefined {
  const boxes = features.flatMap((feature) => projector.project(feature)?.box ?? []);
  return boxes.length > 0 ? boxes.reduce(union) : undefined;
}

/** Every feature that a layer draws. */
export function featuresIn({ featureRows, previousFeatures, prevShape }: LayerModel): Feature[] {
  return [...(prevShape ? previousFeatures : []), ...featureRows.map(({ feature }) => feature)];
}

/**
 * The view for some layers whose bounding box is `extent`. Of the layers that set a view, the most
 * deeply drilled one wins.
 */
export function targetOf(
  models: readonly LayerModel[],
  initialView: MapAim,
  extent: Box,
  projector: Projector,
): ViewTarget {
  const deepestFirst = models.toSorted((a, b) => b.drillPath.length - a.drillPath.length);
  const leadingLayer = deepestFirst.find(
    ({ fit, zoom, center }) => (fit ?? zoom ?? center) !== undefined,
  );
  const fitted = leadingLayer?.fit && boxOf(leadingLayer.fit, projector);
  const box = fitted ?? extent;
  const { zoom = initialView.zoom, center = initialView.center } = leadingLayer ?? {};
  const level = (fitted ? undefined : zoom) ?? (box.width + box.height ? undefined : POINT_ZOOM);
  const requestedCenter = !fitted && center ? projector.pointAt(center) : undefined;
  return {
    box,
    k: level === undefined ? undefined : (256 * 2 ** level) / (2 * Math.PI * projector.scale),
    center: requestedCenter && isInside(requestedCenter, box) ? requestedCenter : centerOf(box),
  };
}

/** The camera that puts a target in the middle of an area of the screen. */
export function cameraOn({ box, center, k: given }: ViewTarget, area: Box): Camera {
  const k = given ?? Math.min(area.width / box.width, area.height / box.height);
  const middle = centerOf(area);
  return { k, x: middle.x - center.x * k, y: middle.y - center.y * k };
}
