import type { Shape } from '../annotation/annotation';
import type { CartesianLayout } from '../axis/cartesian-layout';
import type { GroupKey } from '../axis/key';
import { seriesValue, type SeriesTable } from '../axis/series';
import { stackOf } from '../axis/stack';
import { toPixelY } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import { centerOf, type Point } from '../mark/mark';

/** A line of unfiltered values. */
export interface WholeLine {
  readonly color: string;
  readonly yOf: (key: GroupKey) => number | null;
}

/** A line for each unfiltered series, or one for the total of their stack. */
export function wholeLines(
  whole: SeriesTable | undefined,
  isStacked: boolean | undefined,
  { theme }: DrawContext,
): WholeLine[] {
  if (!whole) return [];
  if (!isStacked)
    return whole.series.map((each) => ({
      color: each.color,
      yOf: (key) => seriesValue(each, key),
    }));
  const { endsOf } = stackOf(whole);
  return [{ color: theme.muted, yOf: (key) => endsOf(key)[0] + endsOf(key)[1] }];
}

/** Draws an unfiltered line faintly. A lone point is a short dash. */
export function wholeShapes(
  { color, yOf }: WholeLine,
  { bands, plot, left }: CartesianLayout,
  breaks: readonly boolean[],
): Shape {
  const paths: Point[][] = [[]];
  for (const [i, { key, box }] of bands.entries()) {
    const value = yOf(key);
    if (value === null || breaks[i]) paths.push([]);
    if (value !== null)
      paths.at(-1)!.push({ x: centerOf(box).x, y: toPixelY(left.place(value), left.domain, plot) });
  }
  const visible = paths
    .filter((path) => path.length > 0)
    .map((path) =>
      path.length > 1 ? path : [-3, 3].map((dx) => ({ x: path[0]!.x + dx, y: path[0]!.y })),
    );
  return { paths: visible, color, opacity: 0.4, stroke: 'solid', isBehind: true };
}
