import type { ResultColumn } from '@imkit/engine';
import { extent } from 'd3-array';
import type { GridComponentOption } from 'echarts/components';
import type { YAXisComponentOption } from 'echarts';
import type { DrawContext } from '../chart/drawing';
import type { Box, Size } from '../mark/mark';
import { checkAxis, type AxisOptions } from './axis-options';
import { clamp, type Span } from './bucket-scale';
import { labelStyle, maxLabelWidth } from './label';
import { seriesValue, type SeriesTable } from './series';
import { linearTicks, logTicks, tickFormatter } from './value-ticks';

/** A numeric axis. */
export interface ValueAxis {
  readonly option: YAXisComponentOption;
  /** The positions of its ends. They are values, except on a log axis. */
  readonly domain: Span;
  /** The values at its ends. */
  readonly ends: Span;
  readonly isLog: boolean;
  readonly format: ResultColumn['format'];
  /** The position at which to draw a value. One beyond an end is drawn at that end. */
  readonly place: (value: number) => number;
  /** 1 for a value beyond the upper end, -1 for one beyond the lower, and otherwise 0. */
  readonly sideOf: (value: number) => number;
  /** Those of the marks' values that lie beyond an end. */
  readonly beyond: readonly number[];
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
  readonly options?: AxisOptions | undefined;
  /** The values at which marks are drawn. They are read only for a fixed or a log axis. */
  readonly values?: () => readonly number[];
  /** Further values to cover, such as those of references. */
  readonly covers?: readonly number[];
  /** The width of a horizontal axis, whose labels are thinned until they fit in it. */
  readonly length?: number;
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
  extent: Span,
  columns: readonly ResultColumn[],
  context: DrawContext,
  tickOptions: TickOptions = {},
): ValueAxis {
  const { theme, size } = context;
  const { options = {}, exact, covers = [], length } = tickOptions;
  const { steps = Math.max(2, Math.min(6, Math.floor((size.height - 30) / TICK_SPACING))) } =
    tickOptions;
  checkAxis(options);
  const isLog = options.scale === 'log';
  const isCustom = isLog || (options.min ?? options.max) !== undefined;
  const values = isCustom ? (tickOptions.values?.() ?? extent) : [];
  const isInteger = columns.every(({ type }) => type === 'integer');
  // Small multiples share each of their scales.
  const share = (span: Span): Span => context.panel?.share(columns[0]?.name ?? '', span) ?? span;
  const positive = isLog ? [...values, ...covers].filter((value) => value > 0) : [];
  const scale = isLog
    ? logTicks(positive[0] ? share(boundsOf(positive)) : [], options, steps)
    : linearTicks(share(boundsOf([...extent, ...covers])), options, steps, isInteger, exact);
  const { ends, ticks, interval } = scale;
  const [low, high] = ends;
  const place = (value: number): number => {
    const within = isCustom ? clamp(value, low, high) : value;
    return isLog ? Math.log10(within / low) : within;
  };
  const sideOf = (value: number): number =>
    isCustom ? Number(value > high + Math.abs(high) * 1e-12) - Number(value < low) : 0;
  const format = columns[0]?.format;
  const write = tickFormatter(scale, format, context);
  const widest = maxLabelWidth(ticks.map(write), theme);
  const domain: Span = [place(low), place(high)];
  const positions = ticks.map(place);
  const gap = Math.min(...positions.slice(1).map((position, i) => position - positions[i]!));
  const stride = length
    ? Math.max(
        1,
        Math.ceil((widest + 8) / ((gap / (domain[1] - domain[0])) * Math.max(1, length - widest))),
      )
    : 1;
  const listed = (isCustom || stride > 1) && {
    customValues: positions.filter((_, i) => i % stride === 0),
  };
  return {
    ...{ domain, ends, isLog, format, place, sideOf },
    beyond: values.filter(sideOf),
    steps: ticks.length - 1,
    width: Math.max(MIN_AXIS_WIDTH, widest + 10),
    option: {
      type: 'value',
      min: domain[0],
      max: domain[1],
      ...(interval && { interval }),
      axisLine: { show: false },
      axisTick: { show: false, ...listed },
      axisLabel: {
        ...labelStyle(theme),
        ...listed,
        formatter: (position: number) => write(isLog ? low * 10 ** position : position),
      },
      splitLine: { lineStyle: { color: theme.border, opacity: 0.7 } },
    },
  };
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
