import { bucketBounds, type ResultColumn, type Row } from '@imkit/engine';
import type { BucketScale, Span } from '../axis/bucket-scale';
import { LABEL_ROW_HEIGHT, labelStyle } from '../axis/label';
import { niceCeil } from '../axis/nice-ceil';
import { numberIn } from '../axis/series';
import { boundsOf, fixedGrid, inset, valueAxis } from '../axis/value-axis';
import type { DrawContext, Drawing, XYScales } from '../chart/drawing';
import type { Point } from '../mark/mark';
import type { Channels } from './channels';

const TICK_SPACING = 64;
/** On an axis with no buckets, the brush snaps to at most this many round steps. */
const BRUSH_STEPS = 200;

/** A row's position on an axis: its value, or the middle of its bucket. */
export function positionOn(row: Row, column: ResultColumn): number | null {
  const number = numberIn(row, column);
  if (number === null || !column.bucket) return number;
  const [from, to] = bucketBounds(number, column.bucket);
  return (from + to) / 2;
}

/** Lays out two titled numeric axes that cover all the rows, below a margin of `top` pixels. */
export function layoutScatterAxes(
  rows: readonly Row[],
  { x, y, hasFieldAxes }: Channels,
  top: number,
  context: DrawContext,
): { xyScales: XYScales; axes: Drawing['option'] } {
  const { size, theme } = context;
  const yAxis = valueAxis(extentOn(rows, y), [y], context);
  const steps = Math.max(2, Math.floor((size.width - yAxis.width) / TICK_SPACING));
  const xAxis = valueAxis(extentOn(rows, x), [x], context, { steps });
  const box = inset(
    size,
    yAxis.width + LABEL_ROW_HEIGHT - 4,
    top,
    xAxis.width / 2,
    LABEL_ROW_HEIGHT * 2 - 4,
  );
  const title = (column: ResultColumn, nameGap: number, maxWidth: number): object => ({
    name: column.label,
    nameLocation: 'middle',
    nameGap,
    nameMoveOverlap: false,
    nameTextStyle: labelStyle(theme),
    nameTruncate: { maxWidth, ellipsis: '…' },
  });
  const scaleOf = ({ bucket, type }: ResultColumn, domain: Span): BucketScale => {
    const step = Math.max(
      niceCeil((domain[1] - domain[0]) / BRUSH_STEPS),
      type === 'integer' ? 1 : 0,
    );
    return { bucket: bucket ?? { kind: 'step', step }, domain, box };
  };
  const valuesOf = (row: Row): Point => ({
    x: positionOn(row, x) ?? 0,
    y: positionOn(row, y) ?? 0,
  });
  return {
    xyScales: { x: scaleOf(x, xAxis.domain), y: scaleOf(y, yAxis.domain), hasFieldAxes, valuesOf },
    axes: {
      grid: fixedGrid(box),
      xAxis: { ...xAxis.option, ...title(x, LABEL_ROW_HEIGHT + 4, box.width) },
      yAxis: { ...yAxis.option, ...title(y, yAxis.width + 2, box.height) },
    },
  };
}

/** The range of an axis. A brush excludes its end, so the range extends past the largest value. */
function extentOn(rows: readonly Row[], column: ResultColumn): Span {
  const numbers = rows.flatMap((row) => numberIn(row, column) ?? []);
  const { bucket } = column;
  if (bucket) return boundsOf(numbers.flatMap((number) => bucketBounds(number, bucket)));
  const [min, max] = boundsOf(numbers);
  return [min, max + (max - min) / BRUSH_STEPS];
}
