import { bucketBounds, type ResultColumn, type Row } from '@imkit/engine';
import { caption, CAPTION_HEIGHT, offAxisNotes, type PlotParts } from '../annotation/annotate';
import { valuesOn } from '../annotation/reference';
import { valueRuler } from '../annotation/ruler';
import type { BucketScale, Span } from '../axis/bucket-scale';
import { LABEL_ROW_HEIGHT, labelStyle } from '../axis/label';
import { niceCeil } from '../axis/nice-ceil';
import { numberIn } from '../axis/series';
import {
  boundsOf,
  fixedGrid,
  inset,
  valueAxis,
  type TickOptions,
  type ValueAxis,
} from '../axis/value-axis';
import type { DrawContext, Drawing, XYScales } from '../chart/drawing';
import type { Point } from '../mark/mark';
import type { Channels, ScatterSettings } from './channels';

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
  settings: ScatterSettings,
): {
  xyScales: XYScales;
  axes: Drawing['option'];
  xAxis: ValueAxis;
  yAxis: ValueAxis;
  parts: PlotParts;
} {
  const { size, theme } = context;
  const optionsOf = (axis: 'x' | 'y', column: ResultColumn): TickOptions => ({
    options: settings[`${axis}Axis`],
    values: () => rows.flatMap((row) => positionOn(row, column) ?? []),
    covers: [...valuesOn(axis, settings.guides).map(Number), extentOn(rows, column)[1]],
  });
  const yAxis = valueAxis(extentOn(rows, y), [y], context, optionsOf('y', y));
  const left = yAxis.width + LABEL_ROW_HEIGHT - 4;
  const steps = Math.max(2, Math.floor((size.width - yAxis.width) / TICK_SPACING));
  const xAxis = valueAxis(extentOn(rows, x), [x], context, {
    ...optionsOf('x', x),
    steps,
    length: size.width - left,
  });
  const notes = [...(settings.notes ?? []), ...offAxisNotes([xAxis, yAxis], context)];
  const box = inset(
    size,
    Math.max(left, xAxis.width / 2),
    top + notes.length * CAPTION_HEIGHT,
    xAxis.width / 2,
    LABEL_ROW_HEIGHT * 2 - 4,
  );
  const title = (column: ResultColumn, nameGap: number, maxWidth: number): object => ({
    name: (column === x ? settings.xAxis : settings.yAxis)?.title ?? column.label,
    nameLocation: 'middle',
    nameGap,
    nameMoveOverlap: false,
    nameTextStyle: labelStyle(theme),
    nameTruncate: { maxWidth, ellipsis: '…' },
  });
  const scaleOf = (
    { bucket, type }: ResultColumn,
    { ends: domain, isLog }: ValueAxis,
  ): BucketScale => {
    const step = Math.max(
      niceCeil(isLog ? domain[0] / 100 : (domain[1] - domain[0]) / BRUSH_STEPS),
      type === 'integer' ? 1 : 0,
    );
    return { bucket: bucket ?? { kind: 'step', step }, domain, box, isLog };
  };
  const valuesOf = (row: Row): Point => ({
    x: positionOn(row, x) ?? 0,
    y: positionOn(row, y) ?? 0,
  });
  return {
    xAxis,
    yAxis,
    parts: {
      box,
      headroom: 8,
      rulers: {
        x: valueRuler(xAxis, box, false, context),
        y: valueRuler(yAxis, box, true, context),
      },
      captions: notes.flatMap((note, i) => caption(note, i * CAPTION_HEIGHT, 1, context)),
      obstacles: [],
      arrows: [],
    },
    xyScales: { x: scaleOf(x, xAxis), y: scaleOf(y, yAxis), hasFieldAxes, valuesOf },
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
