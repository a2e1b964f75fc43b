import type { Result } from '@imkit/engine';
import type { LineSeriesOption } from 'echarts/charts';
import { color } from 'echarts/core';
import { bucketBands } from '../axis/bucket-bands';
import type { Key } from '../axis/key';
import { amountOf, markedSeries, toSeries, type Series, type SeriesTable } from '../axis/series';
import { stackOf, withoutSubtotals } from '../axis/stack';
import { upright, type Upright } from '../axis/upright';
import { amountsOf, boundsOf, heightOf } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { centerOf, type Mark } from '../mark/mark';
import { withOverlays, type Overlays } from './comparison';

/** How a result becomes lines. */
export interface TrendSettings {
  readonly area?: boolean | undefined;
  readonly stacked?: boolean | undefined;
  readonly overlays?: Overlays;
}

/** Where a series' line passes at a key, if it does. */
type LevelOf = (series: Series, key: Key) => number | null;

/** Lines through the middle of each bucket, broken where a bucket is missing. */
export function drawTrend(
  result: Result,
  context: DrawContext,
  settings: TrendSettings = {},
): Drawing {
  const { stacked, overlays = {} } = settings;
  const table = withOverlays(
    toSeries(stacked ? withoutSubtotals(result) : result, context),
    overlays,
  );
  const solid = { ...table, series: table.series.filter(({ shape }) => !shape) };
  const dashed = { ...table, series: table.series.filter(({ shape }) => shape) };
  // The other period has a stack of its own, so that like is set against like.
  const [stack, otherStack] = stacked ? [stackOf(solid), stackOf(dashed)] : [];
  const levelOf: LevelOf = (series, key) => {
    if (!stack || !otherStack) return amountOf(series, key);
    if (!series.shape) return stack.spanOf(series, key)[1];
    return amountOf(series, key) === null ? null : otherStack.spanOf(series, key)[1];
  };
  const extent =
    stack &&
    otherStack &&
    boundsOf([...stack.extent, ...(amountsOf(dashed).length > 0 ? otherStack.extent : [])]);
  const layout = upright(table, context, { bandsOf: bucketBands, extent });
  const { area = solid.series.length === 1 } = settings;

  const series = table.series.map((each, i): LineSeriesOption => {
    const line = lineOf(each, levelOf, layout, context);
    if (each.shape) return line;
    if (!stack) return { ...line, ...(area && { areaStyle: { opacity: 0.1 } }) };
    // ECharts stacks only along categories, so each layer is painted over those that it carries.
    const fill = color.lerp(0.55, [each.color, context.theme.surface]);
    return { ...line, z: 2 - i / table.series.length, areaStyle: { color: fill, opacity: 1 } };
  });
  const { axes, legend, scale } = layout;
  return { option: { ...axes, series }, marks: marksOf(table, levelOf, layout), legend, scale };
}

function lineOf(
  series: Series,
  levelOf: LevelOf,
  { bands }: Upright,
  context: DrawContext,
): LineSeriesOption {
  const { isSelected, theme } = context;
  const isOverlay = series.shape === 'dashed';
  const amounts = bands.map(({ key }) => levelOf(series, key));
  // A total and "Other" are no steps of the line.
  const breaks = bands.map(
    ({ key, afterGap }, i) =>
      afterGap || (i > 0 && [key, bands[i - 1]!.key].some((each) => typeof each === 'symbol')),
  );
  const joined = (i: number): boolean =>
    i > 0 && breaks[i] === false && amounts[i - 1] !== null && amounts[i] !== null;
  const ring = { color: series.color, borderColor: theme.text, borderWidth: 1.5 };
  const data = bands.flatMap(({ key, position }, i) => {
    const row = series.rows.get(key);
    const value = [position, amounts[i] ?? NaN];
    const point =
      row && !isOverlay && isSelected?.(row)
        ? { value, symbol: 'circle', symbolSize: 8, itemStyle: ring }
        : // With no line on either side, only a dot can show the point.
          {
            value,
            ...(!joined(i) &&
              !joined(i + 1) && { symbol: isOverlay ? 'emptyCircle' : 'circle', symbolSize: 5 }),
          };
    return breaks[i] ? [{ value: [position, NaN] }, point] : [point];
  });
  const opacity = isSelected ? 0.45 : 1;
  return {
    type: 'line',
    silent: true,
    // Points have no identity from one granularity to the next, so gliding would only scribble.
    animation: false,
    symbol: 'none',
    showAllSymbol: true,
    emphasis: { disabled: true },
    itemStyle: { color: series.color },
    lineStyle: isOverlay
      ? { width: 1.25, type: [4, 3], opacity: opacity * 0.75 }
      : { width: 1.75, join: 'round', opacity },
    data,
  };
}

function marksOf(table: SeriesTable, levelOf: LevelOf, { bands, plot, amounts }: Upright): Mark[] {
  const marked = markedSeries(table);
  return bands.flatMap(({ key, box }) =>
    marked.flatMap((series) => {
      const row = series.rows.get(key);
      if (!row) return [];
      const amount = levelOf(series, key);
      if (amount === null) return { row, box };
      return { row, box, dot: { x: centerOf(box).x, y: heightOf(amount, amounts, plot) } };
    }),
  );
}
