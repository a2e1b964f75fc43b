import { bucketBounds, type ResultColumn, type Row } from '@imkit/engine';
import type { BucketScale, Span } from '../axis/bucket-scale';
import { LABEL_ROW, labelStyle, roundUp } from '../axis/label';
import { numberIn } from '../axis/series';
import { boundsOf, gridAt, inset, valueAxis } from '../axis/value-axis';
import type { DrawContext, Drawing, Plane } from '../chart/drawing';
import type { Point } from '../mark/mark';
import type { Channels } from './channels';

const TICK_SPACING = 64;
/** An axis with no buckets of its own is brushed in round steps, up to this many. */
const BRUSH_STEPS = 200;

/** Where a row is on an axis: at its number, or in the middle of its bucket. */
export function placeOn(row: Row, column: ResultColumn): number | null {
  const number = numberIn(row, column);
  if (number === null || !column.bucket) return number;
  const [from, to] = bucketBounds(number, column.bucket);
  return (from + to) / 2;
}

/** Lays out two named axes of numbers that hold all the rows, below a margin. */
export function planeOf(
  rows: readonly Row[],
  { x, y, isOfFields }: Channels,
  top: number,
  context: DrawContext,
): { plane: Plane; axes: Drawing['option'] } {
  const { size, theme } = context;
  const up = valueAxis(extentOn(rows, y), [y], context);
  const steps = Math.max(2, Math.floor((size.width - up.width) / TICK_SPACING));
  const along = valueAxis(extentOn(rows, x), [x], context, { steps });
  const box = inset(size, up.width + LABEL_ROW - 4, top, along.width / 2, LABEL_ROW * 2 - 4);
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
      roundUp((domain[1] - domain[0]) / BRUSH_STEPS),
      type === 'integer' ? 1 : 0,
    );
    return { bucket: bucket ?? { kind: 'step', step }, domain, box };
  };
  const valuesOf = (row: Row): Point => ({ x: placeOn(row, x) ?? 0, y: placeOn(row, y) ?? 0 });
  return {
    plane: { x: scaleOf(x, along.domain), y: scaleOf(y, up.domain), isOfFields, valuesOf },
    axes: {
      grid: gridAt(box),
      xAxis: { ...along.option, ...title(x, LABEL_ROW + 4, box.width) },
      yAxis: { ...up.option, ...title(y, up.width + 2, box.height) },
    },
  };
}

/** A range leaves out its end, so the axis goes past the greatest number for a brush to hold it. */
function extentOn(rows: readonly Row[], column: ResultColumn): Span {
  const numbers = rows.flatMap((row) => numberIn(row, column) ?? []);
  const { bucket } = column;
  if (bucket) return boundsOf(numbers.flatMap((number) => bucketBounds(number, bucket)));
  const [least, most] = boundsOf(numbers);
  return [least, most + (most - least) / BRUSH_STEPS];
}
