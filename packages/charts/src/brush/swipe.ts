import type { Point } from '../mark/mark';

/** A finger wobbles by about this many pixels before its direction is clear. */
const TOUCH_SLOP = 10;

/** Whether a finger has set off sideways. If it goes up or down instead, the page scrolls. */
export function isSidewaysSwipe(start: Point, point: Point): boolean {
  return Math.abs(point.x - start.x) >= Math.max(TOUCH_SLOP, Math.abs(point.y - start.y) + 1);
}
