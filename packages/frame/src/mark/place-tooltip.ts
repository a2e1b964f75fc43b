/** A rectangle in the viewport. */
export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The distance from a tooltip to its point, and to the edges of the viewport. */
const GAP = 14;
const MARGIN = 4;

/**
 * The top left corner of a tooltip, and the scale at which all of it fits in `view`. `share` says
 * how far across and down its chart the point is, from 0 to 1. The tooltip goes beside the point,
 * towards the chart's middle if there is room, and otherwise above or below it.
 */
export function placeTooltip(
  point: Point,
  share: Point,
  size: { readonly width: number; readonly height: number },
  view: Bounds,
): Point & { readonly scale: number } {
  const [left, top] = [view.left + MARGIN, view.top + MARGIN];
  const [right, bottom] = [view.right - MARGIN, view.bottom - MARGIN];
  const scale = Math.min(1, (right - left) / size.width, (bottom - top) / size.height);
  const [width, height] = [size.width * scale, size.height * scale];
  const sides = [point.x + GAP, point.x - GAP - width];
  if (share.x >= 0.5) sides.reverse();
  const beside = sides.find((x) => x >= left && x + width <= right);
  const above = point.y - GAP - height;
  const x = beside ?? point.x - width / 2;
  const clearOfPoint = above >= top ? above : point.y + GAP;
  const y = beside === undefined ? clearOfPoint : point.y - share.y * height;
  return {
    x: Math.max(left, Math.min(x, right - width)),
    y: Math.max(top, Math.min(y, bottom - height)),
    scale,
  };
}
