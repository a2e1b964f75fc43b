import type { ResultColumn } from '@imkit/engine';
import { formatterToFit } from '../axis/fit-numbers';
import type { ValueAxis } from '../axis/value-axis';
import { toPixelY } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import { arrowAt, type DataLabel, type PlotParts } from './annotate';

/** A point of a line. `y` is the value at which it is drawn, after any stacking. */
export interface LinePoint {
  readonly x: number;
  readonly y: number;
  readonly amount: number;
  readonly column: ResultColumn;
}

const MIN_LABEL_WIDTH = 56;

/** Adds the labels of lines' points, and arrows for those beyond the axis. */
export function withPointParts(
  parts: PlotParts,
  lines: readonly (readonly LinePoint[])[],
  axis: ValueAxis,
  hasLabels: boolean | undefined,
  context: DrawContext,
): PlotParts {
  const arrows = [...parts.arrows];
  const [extremes, others]: [DataLabel[], DataLabel[]] = [[], []];
  for (const points of lines) {
    const highest = points.reduce((most, { y }) => Math.max(most, y), -Infinity);
    // Labels go above and below a line, so each may be wider than the step between two points.
    const room = Math.max(MIN_LABEL_WIDTH, (1.3 * parts.box.width) / points.length);
    const format =
      hasLabels &&
      points[0] &&
      formatterToFit(
        points[0].column,
        points.map(({ amount }) => amount),
        room,
        context,
      );
    for (const [i, { x, y, amount }] of points.entries()) {
      const dot = { x, y: toPixelY(axis.place(y), axis.domain, parts.box) };
      if (axis.sideOf(y) !== 0) arrows.push(arrowAt(dot, axis.sideOf(y), true));
      if (!format) continue;
      const isTrough = y * 2 < (points[i - 1]?.y ?? y) + (points[i + 1]?.y ?? y);
      // The peak and the last point matter most, so they get their places first.
      (y === highest || i === points.length - 1 ? extremes : others).push({
        text: format(amount),
        target: { x, y: dot.y - 3, width: 0, height: 6 },
        sides: isTrough ? ['bottom', 'top'] : ['top', 'bottom'],
      });
    }
  }
  return { ...parts, arrows, dataLabels: [...(parts.dataLabels ?? []), ...extremes, ...others] };
}
