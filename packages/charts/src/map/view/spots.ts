import type { Row } from '@imkit/engine';
import { numberIn } from '../../axis/series';
import type { Point } from '../../mark/mark';
import type { Scene } from '../layer/layer';
import { isInside, toScreen, type Camera } from './camera';
import type { Outline, Plane } from './plane';

/** A place of a scene on a plane. */
export interface Spot extends Outline {
  readonly row: Row | undefined;
  /** Of a point, in pixels at any zoom. */
  readonly radius: number;
}

/** A spot that shows a row. */
export interface MarkedSpot extends Spot {
  readonly row: Row;
}

const SMALLEST = 2;
const PLAIN = 5;
/** A point smaller than this still answers to a pointer so near its middle. */
const REACH = 5;

/** Gives a scene the same spots each time, so that a layer is not redrawn when only others change. */
export function spotter(plane: Plane, largest: number): (scene: Scene) => Spot[] {
  const made = new WeakMap<Scene, Spot[]>();
  return (scene) => {
    if (!made.has(scene)) made.set(scene, spotsOf(scene, plane, largest));
    return made.get(scene)!;
  };
}

/** The places of a scene that a plane has. The area of a point goes by the size of its value. */
function spotsOf({ places, sizeBy }: Scene, plane: Plane, largest: number): Spot[] {
  const sizes = places.map(({ row }) => Math.abs((sizeBy && numberIn(row, sizeBy)) ?? 0));
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  return places.flatMap(({ feature, row }, i) => {
    const outline = plane.outlineOf(feature);
    const radius = most > 0 ? Math.max(SMALLEST, largest * Math.sqrt(sizes[i]! / most)) : PLAIN;
    return outline ? { ...outline, row, radius } : [];
  });
}

/** Whether a spot shows a row. */
export function isMarked(spot: Spot): spot is MarkedSpot {
  return spot.row !== undefined;
}

let probe: CanvasRenderingContext2D | null | undefined;

/** The spot with a row under a point of the screen. Of several points, it is the nearest. */
export function spotAt(spots: readonly Spot[], at: Point, camera: Camera): MarkedSpot | undefined {
  const flat = { x: (at.x - camera.x) / camera.k, y: (at.y - camera.y) / camera.k };
  const distance = ({ center }: Spot): number => {
    const { x, y } = toScreen(center, camera);
    return Math.hypot(x - at.x, y - at.y);
  };
  const holds = (spot: Spot): boolean | undefined => {
    if (spot.path === undefined) return distance(spot) <= Math.max(REACH, spot.radius);
    probe ??= document.createElement('canvas').getContext('2d');
    return isInside(flat, spot.box) && probe?.isPointInPath(new Path2D(spot.path), flat.x, flat.y);
  };
  return spots
    .filter(isMarked)
    .filter(holds)
    .sort((a, b) => distance(a) - distance(b))[0];
}
