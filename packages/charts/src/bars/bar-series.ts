import type { BarSeriesOption } from 'echarts/charts';
import type { Band } from '../axis/bands';
import type { Span } from '../axis/bucket-scale';
import { idOf } from '../axis/key';
import { amountOf, markedSeries, type SeriesTable } from '../axis/series';
import type { Stack } from '../axis/stack';
import { heightOf } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import type { Box, Mark } from '../mark/mark';

/** How the bars of one band lie in it. */
export interface BarLayout {
  readonly horizontal: boolean;
  /** The thickness of all of a band's bars together. */
  readonly thickness: number;
  readonly stack?: Stack | undefined;
}

interface Bar {
  readonly id: string;
  readonly value: number[];
  readonly itemStyle?: object;
}

/** From this many on, thin bars no longer glide, as the eye could follow none of them. */
const CROWD = 100;

/** The bars of each series. Selected ones are outlined and the others fade. */
export function barSeries(
  table: SeriesTable,
  bands: readonly Band[],
  { horizontal, thickness, stack }: BarLayout,
  { isSelected, isOverridden, theme }: DrawContext,
): BarSeriesOption[] {
  const { length } = table.series;
  const barWidth = Math.max(1, thickness / (stack ? 1 : length));
  const outline = { borderColor: theme.text, borderWidth: barWidth < 5 ? 0.75 : 1.5, opacity: 1 };
  const isThin = barWidth < 8;
  // A corner within one pixel cannot be seen, yet its arc is the dearest part of a bar to paint.
  const borderRadius = stack || isThin ? 0 : Math.min(2, barWidth / 8);
  const isCrowd = isThin && bands.length * length >= CROWD;
  // Selected bars can be laid over a crowd only where no other series shares its bands.
  const isOneShape =
    isCrowd && !horizontal && !isOverridden && (!isSelected || (length === 1 && !stack));
  return table.series.flatMap((series) => {
    const data = bands.flatMap(({ key, position }): Bar | [] => {
      const row = series.rows.get(key);
      const amount = amountOf(series, key);
      if (!row || amount === null) return [];
      const value = horizontal ? [amount, position] : [position, amount];
      // The id lets a bar glide to its new place instead of taking another's shape.
      const id = idOf(key);
      return isSelected?.(row) ? { id, value, itemStyle: outline } : { id, value };
    });
    const option: BarSeriesOption = {
      type: 'bar',
      silent: true,
      barWidth,
      barGap: 0,
      ...(isCrowd && { animation: false }),
      ...(stack && { stack: 'all' }),
      itemStyle: { color: series.color, borderRadius, ...(isSelected && { opacity: 0.3 }) },
      emphasis: { disabled: true },
    };
    return isOneShape ? asOneShape(option, data) : { ...option, data };
  });
}

/** Makes one shape of the bars that look alike, which is many times faster, under any others. */
function asOneShape(option: BarSeriesOption, bars: readonly Bar[]): BarSeriesOption[] {
  const data = bars.filter(({ itemStyle }) => !itemStyle).map(({ value }) => value);
  const crowd = { ...option, large: true, largeThreshold: 0, data };
  if (data.length === bars.length) return [crowd];
  const styled = { ...option, data: bars.filter(({ itemStyle }) => itemStyle) };
  return [crowd, styled].map((each) => ({ ...each, barGap: '-100%' }));
}

/** A mark for each row: its whole band, or its own share where a second group splits the band. */
export function barMarks(
  table: SeriesTable,
  bands: readonly Band[],
  { horizontal, thickness }: BarLayout,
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

/** A mark for each row of a split stack: its own stretch of the band. */
export function stackMarks(
  table: SeriesTable,
  bands: readonly Band[],
  { horizontal, stack }: BarLayout & { readonly stack: Stack },
  plot: Box,
  amounts: Span,
): Mark[] {
  const [least, most] = amounts;
  const pixelOf = (amount: number): number =>
    horizontal
      ? plot.x + ((amount - least) / (most - least)) * plot.width
      : heightOf(amount, amounts, plot);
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
