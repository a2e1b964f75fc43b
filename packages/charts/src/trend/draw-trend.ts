import type { Result } from '@imkit/engine';
import type { LineSeriesOption } from 'echarts/charts';
import { color } from 'echarts/core';
import { bucketBands } from '../axis/bucket-bands';
import type { GroupKey } from '../axis/key';
import { seriesValue, markedSeries, toSeries, type Series, type SeriesTable } from '../axis/series';
import { stackOf, withoutSubtotals } from '../axis/stack';
import { layoutCartesian, type CartesianLayout } from '../axis/cartesian-layout';
import { seriesValues, boundsOf, toPixelY } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { centerOf, type Mark } from '../mark/mark';
import { styleComparisons, type Comparisons } from './comparison';

/** The settings of a trend chart. */
export interface TrendSettings {
  readonly area?: boolean | undefined;
  readonly stacked?: boolean | undefined;
  readonly comparisons?: Comparisons;
}

/** The y value of a series' line at a key, after any stacking, or null if it has none. */
type YValueOf = (series: Series, key: GroupKey) => number | null;

/** Draws lines through the middle of each bucket, with a break where a bucket is missing. */
export function drawTrend(
  result: Result,
  context: DrawContext,
  settings: TrendSettings = {},
): Drawing {
  const { stacked, comparisons = {} } = settings;
  const table = styleComparisons(
    toSeries(stacked ? withoutSubtotals(result) : result, context),
    comparisons,
  );
  const solid = { ...table, series: table.series.filter(({ shape }) => !shape) };
  const dashed = { ...table, series: table.series.filter(({ shape }) => shape) };
  // Comparison series are stacked separately, so that their totals compare with the current ones.
  const [stack, comparisonStack] = stacked ? [stackOf(solid), stackOf(dashed)] : [];
  const yValueOf: YValueOf = (series, key) => {
    if (!stack || !comparisonStack) return seriesValue(series, key);
    if (!series.shape) return stack.spanOf(series, key)[1];
    return seriesValue(series, key) === null ? null : comparisonStack.spanOf(series, key)[1];
  };
  const extent =
    stack &&
    comparisonStack &&
    boundsOf([...stack.extent, ...(seriesValues(dashed).length > 0 ? comparisonStack.extent : [])]);
  const layout = layoutCartesian(table, context, { bandsOf: bucketBands, extent });
  const { area = solid.series.length === 1 } = settings;

  const series = table.series.map((each, i): LineSeriesOption => {
    const line = lineOf(each, yValueOf, layout, context);
    if (each.shape) return line;
    if (!stack) return { ...line, ...(area && { areaStyle: { opacity: 0.1 } }) };
    // ECharts stacks only on a category axis, so each area is painted over those stacked above it.
    const fill = color.lerp(0.55, [each.color, context.theme.surface]);
    return { ...line, z: 2 - i / table.series.length, areaStyle: { color: fill, opacity: 1 } };
  });
  const { axes, legend, scale } = layout;
  return {
    option: { ...axes, series },
    marks: marksOf(table, yValueOf, layout),
    legend,
    scale,
    stackedSeries: stack && table.series,
  };
}

function lineOf(
  series: Series,
  yValueOf: YValueOf,
  { bands }: CartesianLayout,
  context: DrawContext,
): LineSeriesOption {
  const { isSelected, theme } = context;
  const isComparison = series.shape === 'dashed';
  const domain = bands.map(({ key }) => yValueOf(series, key));
  // A total and "Other" are not connected to the line.
  const breaks = bands.map(
    ({ key, afterGap }, i) =>
      afterGap || (i > 0 && [key, bands[i - 1]!.key].some((each) => typeof each === 'symbol')),
  );
  const joined = (i: number): boolean =>
    i > 0 && breaks[i] === false && domain[i - 1] !== null && domain[i] !== null;
  const ring = { color: series.color, borderColor: theme.text, borderWidth: 1.5 };
  const data = bands.flatMap(({ key, position }, i) => {
    const row = series.rows.get(key);
    const value = [position, domain[i] ?? NaN];
    const point =
      row && !isComparison && isSelected?.(row)
        ? { value, symbol: 'circle', symbolSize: 8, itemStyle: ring }
        : // With no line on either side, only a dot can show the point.
          {
            value,
            ...(!joined(i) &&
              !joined(i + 1) && { symbol: isComparison ? 'emptyCircle' : 'circle', symbolSize: 5 }),
          };
    return breaks[i] ? [{ value: [position, NaN] }, point] : [point];
  });
  const opacity = isSelected ? 0.45 : 1;
  return {
    type: 'line',
    silent: true,
    // Points have no identity across granularities, so an animation would be meaningless.
    animation: false,
    symbol: 'none',
    showAllSymbol: true,
    emphasis: { disabled: true },
    itemStyle: { color: series.color },
    lineStyle: isComparison
      ? { width: 1.25, type: [4, 3], opacity: opacity * 0.75 }
      : { width: 1.75, join: 'round', opacity },
    data,
  };
}

function marksOf(
  table: SeriesTable,
  yValueOf: YValueOf,
  { bands, plot, domain }: CartesianLayout,
): Mark[] {
  const marked = markedSeries(table);
  return bands.flatMap(({ key, box }) =>
    marked.flatMap((series) => {
      const row = series.rows.get(key);
      if (!row) return [];
      const amount = yValueOf(series, key);
      if (amount === null) return { row, box };
      return { row, box, dot: { x: centerOf(box).x, y: toPixelY(amount, domain, plot) } };
    }),
  );
}
