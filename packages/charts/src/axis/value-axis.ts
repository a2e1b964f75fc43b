import type { ResultColumn } from '@imkit/engine';
import type { GridComponentOption } from 'echarts/components';
import type { YAXisComponentOption } from 'echarts';
import type { DrawContext } from '../chart/drawing';
import type { Box, Size } from '../mark/mark';
import type { Span } from './bucket-scale';
import { labelStyle, roundUp, widestOf } from './label';
import { amountOf, type SeriesTable } from './series';

/** An axis of numbers. */
export interface ValueAxis {
  readonly option: YAXisComponentOption;
  readonly domain: Span;
  /** How many intervals its ticks cut it into. */
  readonly steps: number;
  /** The room that its labels take beside the plot. */
  readonly width: number;
}

/** How an axis is cut: into about so many steps, or into exactly those of an axis opposite. */
export interface Steps {
  readonly steps?: number;
  readonly exact?: boolean;
}

/** Wide enough for most labels, so that the plot stays put while filters change them. */
const USUAL_WIDTH = 42;
const TICK_SPACING = 36;

/** The least and the greatest of some numbers, apart even if the numbers are all the same. */
export function boundsOf(numbers: readonly number[]): Span {
  const least = numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0);
  const most = numbers.reduce((a, b) => Math.max(a, b), least);
  if (least < most) return [least, most];
  return least === 0 ? [0, 1] : [least - Math.abs(least) / 2, least + Math.abs(least) / 2];
}

/** Every amount of a table. */
export function amountsOf({ series, keys }: SeriesTable): number[] {
  return series.flatMap((each) => keys.flatMap((key) => amountOf(each, key) ?? []));
}

/** The least and the greatest amount, with zero between them. */
export function extentOf(table: SeriesTable): Span {
  return boundsOf([0, ...amountsOf(table)]);
}

/** An axis with round labels that holds a span, in the format of the first of its columns. */
export function valueAxis(
  [least, most]: Span,
  columns: readonly ResultColumn[],
  context: DrawContext,
  {
    steps = Math.max(2, Math.min(6, Math.floor((context.size.height - 30) / TICK_SPACING))),
    exact,
  }: Steps = {},
): ValueAxis {
  const { theme, formatterOf } = context;
  const whole = columns.every(({ type }) => type === 'integer');
  let interval = intervalFor((most - least) / steps, whole);
  const stepsAt = (by: number): number => Math.ceil(most / by) - Math.floor(least / by);
  // Whatever the interval, a span around zero takes two steps.
  while (exact && stepsAt(interval) > Math.max(2, steps))
    interval = intervalFor(interval * 1.1, whole);
  const count = Math.max(stepsAt(interval), exact ? steps : 0);
  const first = Math.floor(least / interval);
  const [min, max] = [first * interval, (first + count) * interval];

  // An axis far from zero needs more digits than a compact label has to tell its ticks apart.
  const magnitude = (number: number): number => Math.floor(Math.log10(number) + 1e-9);
  const isQuarter = Math.abs(roundUp(interval * 0.99) / interval - 1) > 0.01;
  const digits = magnitude(Math.max(-min, max)) - magnitude(interval) + (isQuarter ? 2 : 1);
  const write = formatterOf({
    type: 'number',
    format: {
      ...columns[0]?.format,
      notation: digits > 3 ? 'standard' : 'compact',
      maximumSignificantDigits: Math.min(21, Math.max(3, digits)),
    },
  });
  const widest = widestOf([min, min + interval, max - interval, max].map(write), theme);
  return {
    domain: [min, max],
    steps: count,
    width: Math.max(USUAL_WIDTH, widest + 10),
    option: {
      type: 'value',
      min,
      max,
      interval,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...labelStyle(theme), formatter: (value: number) => write(value) },
      splitLine: { lineStyle: { color: theme.border, opacity: 0.7 } },
    },
  };
}

/** The least round interval that will do. Quarters, such as 25, spare a plot from being half empty. */
function intervalFor(needed: number, whole: boolean): number {
  const round = Math.max(roundUp(needed), whole ? 1 : 0);
  const half = round / 2;
  return half >= needed && (!whole || Number.isInteger(half)) ? half : round;
}

/** The distance from the chart's top edge at which an amount lies in a plot. */
export function heightOf(amount: number, [least, most]: Span, plot: Box): number {
  return plot.y + ((most - amount) / (most - least)) * plot.height;
}

/** The box that is left of a size within some margins. */
export function inset(size: Size, left: number, top: number, right: number, bottom: number): Box {
  const width = Math.max(1, size.width - left - right);
  return { x: left, y: top, width, height: Math.max(1, size.height - top - bottom) };
}

/** Pins the plot to a box, which spares ECharts a layout pass and lets marks be found by sums. */
export function gridAt({ x, y, width, height }: Box): GridComponentOption {
  return { left: x, top: y, width, height, outerBoundsMode: 'none' };
}
