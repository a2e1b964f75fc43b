import type { BarSeriesOption } from 'echarts/charts';
import type { Band } from '../axis/bands';
import { serializeKey } from '../axis/key';
import { seriesValue, markedSeries, type SeriesTable } from '../axis/series';
import type { Stack } from '../axis/stack';
import { toPixelY, type ValueAxis } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import type { Box, Mark } from '../mark/mark';

/** How the bars are arranged within a band. */
export interface BarLayout {
  readonly horizontal: boolean;
  /** The thickness of all of a band's bars together. */
  readonly thickness: number;
  readonly stack?: Stack | undefined;
  /** Whether the stack is of shares. */
  readonly asShares?: boolean | undefined;
  readonly axis: ValueAxis;
  /** Colours a bar by its value, in place of its series. */
  readonly colorOf?: ((amount: number) => string | undefined) | undefined;
}

/** The share of its band that a cluster of bars fills. */
export const BAND_FILL = 0.7;
export const MAX_BAR_THICKNESS = 56;

interface Bar {
  readonly id: string;
  readonly value: number[];
  readonly itemStyle?: object;
}

/** From this many bars on, thin bars are not animated, since the eye could not follow them. */
const MANY_BARS = 100;

/** Makes the ECharts bar series. Selected bars are outlined, and the others are faded. */
export function barSeries(
  table: SeriesTable,
  bands: readonly Band[],
  { horizontal, thickness, stack, axis, asShares, colorOf }: BarLayout,
  { isSelected, isOverridden, theme, fixedColorOf, shownSeries }: DrawContext,
): BarSeriesOption[] {
  const { length } = table.series;
  const barWidth = Math.max(1, thickness / (stack ? 1 : length));
  const outline = { borderColor: theme.text, borderWidth: barWidth < 5 ? 0.75 : 1.5, opacity: 1 };
  // With a legend, colours stand for series, so the values on the axis cannot have their own.
  const isLone = length === 1 && !table.split && !shownSeries;
  const isThin = barWidth < 8;
  // A radius under one pixel is invisible, yet its arc is the slowest part of a bar to paint.
  const borderRadius = stack || isThin ? 0 : Math.min(2, barWidth / 8);
  const isDense = isThin && bands.length * length >= MANY_BARS;
  // Selected bars can be overlaid on a large-mode series only if no other series shares its bands.
  const usesLargeMode =
    isDense && !horizontal && !isOverridden && (!isSelected || (length === 1 && !stack));
  const isScaled = asShares === true || axis.isLog || axis.beyond.length > 0 || axis.domain[0] > 0;
  const reach = (end: number): number =>
    Math.sign(end) * Math.max(0, Math.sign(end) * axis.place(end));
  return table.series.flatMap((series) => {
    const data = bands.flatMap(({ key, position }): Bar | [] => {
      const row = series.rows.get(key);
      const amount = seriesValue(series, key);
      if (!row || amount === null) return [];
      const [start, end] = (isScaled ? stack?.spanOf(series, key) : undefined) ?? [];
      // ECharts adds up the lengths in a stack, so each is that of the part on the axis.
      const extent =
        start === undefined || end === undefined
          ? stack
            ? amount
            : axis.place(amount)
          : reach(end) - reach(start);
      const value = horizontal ? [extent, position] : [position, extent];
      // With an id, a bar animates to its new position instead of morphing into another bar.
      const id = serializeKey(key);
      const color = colorOf?.(amount) ?? (isLone ? fixedColorOf?.(table.group, row) : undefined);
      const itemStyle = { ...(color && { color }), ...(isSelected?.(row) && outline) };
      return color || isSelected?.(row) ? { id, value, itemStyle } : { id, value };
    });
    const option: BarSeriesOption = {
      type: 'bar',
      silent: true,
      barWidth,
      barGap: 0,
      ...(isDense && { animation: false }),
      ...(stack && { stack: 'all' }),
      itemStyle: { color: series.color, borderRadius, ...(isSelected && { opacity: 0.3 }) },
      emphasis: { disabled: true },
    };
    return usesLargeMode ? toLargeMode(option, data) : { ...option, data };
  });
}

/**
 * Uses ECharts' large mode, which paints all bars as one shape and is many times faster. That shape
 * has one style, so bars with their own style go in a second series on top.
 */
function toLargeMode(option: BarSeriesOption, bars: readonly Bar[]): BarSeriesOption[] {
  const data = bars.filter(({ itemStyle }) => !itemStyle).map(({ value }) => value);
  const large = { ...option, large: true, largeThreshold: 0, data };
  if (data.length === bars.length) return [large];
  const styled = { ...option, data: bars.filter(({ itemStyle }) => itemStyle) };
  return [large, styled].map((each) => ({ ...each, barGap: '-100%' }));
}

/**
 * Makes a mark for each row. It covers the band, or the row's share if a second group splits it.
 */
export function barMarks(
  table: SeriesTable,
  bands: readonly Band[],
  { horizontal, thickness }: Pick<BarLayout, 'horizontal' | 'thickness'>,
): Mark[] {
  const marked = markedSeries(table);
  const share = thickness / marked.length;
  return bands.flatMap(({ key, box }) =>
    marked.flatMap(({ rows }, i) => {
      const row = rows.get(key);
      if (!row) return [];
      if (marked.length === 1) return { row, box };
      const offset = ((horizontal ? box.height : box.width) - thickness) / 2 + i * share;
      const own = horizontal
        ? { y: box.y + offset, height: share }
        : { x: box.x + offset, width: share };
      return { row, box: { ...box, ...own } };
    }),
  );
}

/** Makes a mark for each row of a stack that a second group splits. It covers the row's segment. */
export function stackMarks(
  table: SeriesTable,
  bands: readonly Band[],
  { horizontal, stack, axis: { domain, place } }: BarLayout & { readonly stack: Stack },
  plot: Box,
): Mark[] {
  const [min, max] = domain;
  const pixelOf = (amount: number): number =>
    horizontal
      ? plot.x + ((place(amount) - min) / (max - min)) * plot.width
      : toPixelY(place(amount), domain, plot);
  const parts = markedSeries(table).map(({ rows }) => ({
    rows,
    measures: table.series.filter((series) => series.rows === rows),
  }));
  return bands.flatMap(({ key, box }) =>
    parts.flatMap(({ rows, measures }) => {
      const row = rows.get(key);
      if (!row) return [];
      const ends = measures.flatMap((series) => stack.spanOf(series, key)).map(pixelOf);
      const start = Math.min(...ends);
      const length = Math.max(...ends) - start;
      return {
        row,
        box: {
          ...box,
          ...(horizontal ? { x: start, width: length } : { y: start, height: length }),
        },
      };
    }),
  );
}
