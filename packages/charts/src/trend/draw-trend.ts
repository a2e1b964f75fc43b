import type { Result } from '@imkit/engine';
import type { LineSeriesOption } from 'echarts/charts';
import { amountOf, markedSeries, type Series } from '../axis/series';
import { upright, type Upright } from '../axis/upright';
import type { DrawContext, Drawing } from '../chart/drawing';
import { centerOf, type Mark } from '../mark/mark';

/** Lines through the middle of each bucket, broken where a bucket is missing. */
export function drawTrend(result: Result, context: DrawContext): Drawing {
  const layout = upright(result, context, true);
  const { table, axes, legend, scale } = layout;
  const series = table.series.map((each) => lineOf(each, layout, context));
  return { option: { ...axes, series }, marks: marksOf(layout), legend, scale };
}

function lineOf(series: Series, layout: Upright, context: DrawContext): LineSeriesOption {
  const { isSelected, theme } = context;
  const { bands, table } = layout;
  const amounts = bands.map(({ key }) => amountOf(series, key));
  const joined = (i: number): boolean =>
    i > 0 && bands[i]?.afterGap === false && amounts[i - 1] !== null && amounts[i] !== null;
  const ring = { color: series.color, borderColor: theme.text, borderWidth: 1.5 };
  const data = bands.flatMap(({ key, position, afterGap }, i) => {
    const row = series.rows.get(key);
    const value = [position, amounts[i] ?? NaN];
    const point =
      row && isSelected?.(row)
        ? { value, symbol: 'circle', symbolSize: 8, itemStyle: ring }
        : // With no line on either side, only a dot can show the point.
          { value, ...(!joined(i) && !joined(i + 1) && { symbol: 'circle', symbolSize: 5 }) };
    return afterGap ? [{ value: [position, NaN] }, point] : [point];
  });
  return {
    type: 'line',
    silent: true,
    // Points have no identity from one granularity to the next, so gliding would only scribble.
    animation: false,
    symbol: 'none',
    showAllSymbol: true,
    emphasis: { disabled: true },
    itemStyle: { color: series.color },
    lineStyle: { width: 1.75, join: 'round', opacity: isSelected ? 0.45 : 1 },
    ...(table.series.length === 1 && { areaStyle: { opacity: 0.1 } }),
    data,
  };
}

function marksOf({ table, bands, plot, amounts: [least, most] }: Upright): Mark[] {
  const marked = markedSeries(table);
  return bands.flatMap(({ key, box }) =>
    marked.flatMap((series) => {
      const row = series.rows.get(key);
      if (!row) return [];
      const amount = amountOf(series, key);
      if (amount === null) return { row, box };
      const y = plot.y + ((most - amount) / (most - least)) * plot.height;
      return { row, box, dot: { x: centerOf(box).x, y } };
    }),
  );
}
