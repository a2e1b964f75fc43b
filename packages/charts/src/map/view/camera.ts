import type { Feature } from 'geojson';
import { centerOf, type Box, type Point } from '../../mark/mark';
import type { Scene } from '../layer/layer';
import type { MapAim } from '../layer/layer-options';
import type { Plane } from './plane';

/** Takes the plane to the screen: a scale by `k`, and then a shift. */
export interface Camera extends Point {
  readonly k: number;
}

/** What a map looks at until the user moves it. */
export interface Target {
  readonly box: Box;
  /** A scale in place of the one that fits the box. */
  readonly k: number | undefined;
  readonly center: Point;
}

/** The zoom at which a lone point is shown, since it has no size to fit. */
const POINT_ZOOM = 8;

/** Where a point of the plane is on the screen. */
export function toScreen({ x, y }: Point, camera: Camera): Point {
  return { x: x * camera.k + camera.x, y: y * camera.k + camera.y };
}

/** Whether a point lies in a box or on its edge. */
export function isInside({ x, y }: Point, box: Box): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

/** The box around two. */
export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** The box around some features, unless the plane has none of them. */
export function boxOf(features: readonly Feature[], plane: Plane): Box | undefined {
  const boxes = features.flatMap((feature) => plane.outlineOf(feature)?.box ?? []);
  return boxes.length > 0 ? boxes.reduce(union) : undefined;
}

/** Every feature that a scene draws. */
export function featuresIn({ places, above, prevShape }: Scene): Feature[] {
  return [...(prevShape ? above : []), ...places.map(({ feature }) => feature)];
}

/** Where some scenes would have the map look, which `extent` holds. The deepest drill decides. */
export function targetOf(scenes: readonly Scene[], aim: MapAim, extent: Box, plane: Plane): Target {
  const deepestFirst = scenes.toSorted((a, b) => b.trail.length - a.trail.length);
  const lead = deepestFirst.find(({ fit, zoom, center }) => (fit ?? zoom ?? center) !== undefined);
  const fitted = lead?.fit && boxOf(lead.fit, plane);
  const box = fitted ?? extent;
  const { zoom = aim.zoom, center = aim.center } = lead ?? {};
  const level = (fitted ? undefined : zoom) ?? (box.width + box.height ? undefined : POINT_ZOOM);
  const asked = !fitted && center ? plane.pointAt(center) : undefined;
  return {
    box,
    k: level === undefined ? undefined : (256 * 2 ** level) / (2 * Math.PI * plane.scale),
    center: asked && isInside(asked, box) ? asked : centerOf(box),
  };
}

/** The camera that puts a target in the middle of an area of the screen. */
export function cameraOn({ box, center, k: given }: Target, area: Box): Camera {
  const k = given ?? Math.min(area.width / box.width, area.height / box.height);
  const middle = centerOf(area);
  return { k, x: middle.x - center.x * k, y: middle.y - center.y * k };
}
