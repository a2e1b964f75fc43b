import type { ResultColumn } from '@imkit/engine';
import { extent } from 'd3-array';
import type { GridComponentOption } from 'echarts/components';
import type { YAXisComponentOption } from 'echarts';
import type { DrawContext } from '../chart/drawing';
import type { Box, Size } from '../mark/mark';
import type { Span } from './bucket-scale';
import { labelStyle, maxLabelWidth } from './label';
import { niceCeil } from './nice-ceil';
import { seriesValue, type SeriesTable } from './series';

/** A numeric axis. */
export interface ValueAxis {
  readonly option: YAXisComponentOption;
  readonly domain: Span;
  /** The number of intervals between its ticks. */
  readonly steps: number;
  /** The width in pixels that its labels need beside the plot. */
  readonly width: number;
}

/**
 * About how many intervals an axis has. With `exact`, it has just that many, so that its ticks
 * align with those of the opposite axis.
 */
export interface TickOptions {
  readonly steps?: number;
  readonly exact?: boolean;
}

/** Fits most labels, so that the plot does not move when filters change them. */
const MIN_AXIS_WIDTH = 42;
const TICK_SPACING = 36;

/** The minimum and maximum of some numbers, widened if they are equal. */
export function boundsOf(numbers: readonly number[]): Span {
  const [low = 0, high = 0] = extent(numbers);
  if (low < high) return [low, high];
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, low + Math.abs(low) / 2];
}

/** Every non-null value of a table. */
export function seriesValues({ series, keys }: SeriesTable): number[] {
  return series.flatMap((each) => keys.flatMap((key) => seriesValue(each, key) ?? []));
}

/** The range of a table's values, extended to include zero. */
export function extentOf(table: SeriesTable): Span {
  return boundsOf([0, ...seriesValues(table)]);
}

/** Makes an axis with round ticks that covers a range. Labels use the first column's format. */
export function valueAxis(
  range: Span,
  columns: readonly ResultColumn[],
  context: DrawContext,
  {
    steps = Math.max(2, Math.min(6, Math.floor((context.size.height - 30) / TICK_SPACING))),
    exact,
  }: TickOptions = {},
): ValueAxis {
  const { theme, formatterOf } = context;
  // Small multiples share each of their scales.
  const [low, high] = context.panel?.share(columns[0]?.name ?? '', range) ?? range;
  const isInteger = columns.every(({ type }) => type === 'integer');
  let interval = intervalFor((high - low) / steps, isInteger);
  const stepsAt = (by: number): number => Math.ceil(high / by) - Math.floor(low / by);
  // A range that crosses zero needs two steps at any interval.
  while (exact && stepsAt(interval) > Math.max(2, steps))
    interval = intervalFor(interval * 1.1, isInteger);
  const count = Math.max(stepsAt(interval), exact ? steps : 0);
  const first = Math.floor(low / interval);
  const [min, max] = [first * interval, (first + count) * interval];

  // An axis far from zero needs more digits than a compact label has to tell its ticks apart.
  const magnitude = (number: number): number => Math.floor(Math.log10(number) + 1e-9);
  const isQuarter = Math.abs(niceCeil(interval * 0.99) / interval - 1) > 0.01;
  const digits = magnitude(Math.max(-min, max)) - magnitude(interval) + (isQuarter ? 2 : 1);
  const formatValue = formatterOf({
    type: 'number',
    format: {
      ...columns[0]?.format,
      notation: digits > 3 ? 'standard' : 'compact',
      maximumSignificantDigits: Math.min(21, Math.max(3, digits)),
    },
  });
  const widest = maxLabelWidth([min, min + interval, max - interval, max].map(formatValue), theme);
  return {
    domain: [min, max],
    steps: count,
    width: Math.max(MIN_AXIS_WIDTH, widest + 10),
    option: {
      type: 'value',
      min,
      max,
      interval,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...labelStyle(theme), formatter: (value: number) => formatValue(value) },
      splitLine: { lineStyle: { color: theme.border, opacity: 0.7 } },
    },
  };
}

/**
 * The smallest round tick interval that is at least `needed`. Besides d3's 1, 2 and 5 it allows a
 * quarter of a power of ten, such as 25, without which a plot can be more than half empty.
 */
function intervalFor(needed: number, isInteger: boolean): number {
  const round = Math.max(niceCeil(needed), isInteger ? 1 : 0);
  const half = round / 2;
  return half >= needed && (!isInteger || Number.isInteger(half)) ? half : round;
}

/** Converts a value on the y axis to pixels from the chart's top edge. */
export function toPixelY(amount: number, [low, high]: Span, plot: Box): number {
  return plot.y + ((high - amount) / (high - low)) * plot.height;
}

/** The box that remains of `size` inside the margins. */
export function inset(size: Size, left: number, top: number, right: number, bottom: number): Box {
  const width = Math.max(1, size.width - left - right);
  return { x: left, y: top, width, height: Math.max(1, size.height - top - bottom) };
}

/**
 * Fixes the ECharts grid to a box. This saves ECharts a layout pass, and lets the positions of
 * marks be calculated without it.
 */
export function fixedGrid({ x, y, width, height }: Box): GridComponentOption {
  return { left: x, top: y, width, height, outerBoundsMode: 'none' };
}
