import { ImkitError, type ResultColumn } from '@imkit/engine';
import type { LineSeriesOption } from 'echarts/charts';
import type { EChartsCoreOption } from 'echarts/core';
import type { PlotParts } from '../annotation/annotate';
import { withPointParts } from '../annotation/point-parts';
import type { Band } from '../axis/bands';
import type { Span } from '../axis/bucket-scale';
import { seriesValue, type Series, type SeriesTable } from '../axis/series';
import type { ValueAxis } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import { namedColumn } from '../chart/named-column';
import { isPlain } from '../chart/override';
import { centerOf } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';

type LinePoint = [position: number, value: number];

/** Puts the lines above the bars of every series. */
const LINE_Z = 10;
/** A segment with more points than this has no dots, since they would hide the line. */
const MAX_DOTS = 60;

/**
 * Splits a table into the series to draw as bars and, if `names` has any, those to draw as lines.
 */
export function splitOffLines(
  table: SeriesTable,
  columns: readonly ResultColumn[],
  names: readonly string[] = [],
): [bars: SeriesTable, lines?: SeriesTable] {
  if (names.length === 0) return [table];
  const measures = columns.filter(({ role }) => role === 'measure');
  const named = names.map((name) => namedColumn('line', name, measures));
  if (measures.every((measure) => named.includes(measure))) {
    const message = 'Every measure of these bars is a line. Add one for the bars, or use a Trend.';
    throw new ImkitError('INVALID_VISUAL', message);
  }
  const lines = table.series.filter(({ measure }) => named.includes(measure));
  return [
    { ...table, series: table.series.filter((series) => !lines.includes(series)) },
    { ...table, series: lines.map((series) => ({ ...series, shape: 'line' })) },
  ];
}

/**
 * Two ECharts series for each line: a wider halo in the surface colour, which sets the line off
 * from the bars that it crosses, and the line itself.
 */
export function lineSeries(
  table: SeriesTable,
  bands: readonly Band[],
  axis: ValueAxis,
  yAxisIndex: number,
  theme: ChartTheme,
): LineSeriesOption[] {
  return table.series.flatMap((series, i) => {
    const segments = segmentsOf(series, bands, axis);
    const data = segments.flatMap((points, index) => {
      const symbol = points.length <= MAX_DOTS ? 'circle' : 'none';
      // ECharts breaks a line at a point whose value is NaN.
      const gap = index > 0 ? [{ value: [points[0]![0], NaN] }] : [];
      return [...gap, ...points.map((value) => ({ value, symbol }))];
    });
    const shared: LineSeriesOption = {
      type: 'line',
      yAxisIndex,
      silent: true,
      animation: false,
      clip: false,
      emphasis: { disabled: true },
      tooltip: { show: false },
      data,
    };
    const halo: LineSeriesOption = {
      ...shared,
      z: LINE_Z + 2 * i,
      showSymbol: false,
      lineStyle: { color: theme.surface, width: 4, join: 'round' },
    };
    const line: LineSeriesOption = {
      ...shared,
      z: LINE_Z + 2 * i + 1,
      showSymbol: segments.some((points) => points.length <= MAX_DOTS),
      showAllSymbol: true,
      symbolSize: 8,
      itemStyle: { color: series.color, borderColor: theme.surface, borderWidth: 1.5 },
      lineStyle: { color: series.color, width: 2, join: 'round' },
    };
    return [halo, line];
  });
}

/** Splits a series into unbroken segments, at each missing bucket and each null value. */
function segmentsOf(series: Series, bands: readonly Band[], axis: ValueAxis): LinePoint[][] {
  const segments: LinePoint[][] = [[]];
  for (const { key, position, afterGap } of bands) {
    const value = seriesValue(series, key);
    if (afterGap || value === null) segments.push([]);
    if (value !== null) segments.at(-1)!.push([position, axis.place(value)]);
  }
  return segments.filter((points) => points.length > 0);
}

/**
 * Appends the lines to an option that already has the user's `echarts` override. If the override
 * removed the right axis, a hidden axis with the same range replaces it.
 */
export function appendLines(
  option: EChartsCoreOption,
  lines: readonly LineSeriesOption[],
  rightDomain: Span | undefined,
): EChartsCoreOption {
  // ECharts ignores the top-level series of an option that has a `baseOption`.
  const baseOption: unknown = option.baseOption;
  if (isPlain(baseOption)) {
    return { ...option, baseOption: appendLines(baseOption, lines, rightDomain) };
  }
  const series = [option.series ?? [], lines].flat();
  if (!rightDomain) return { ...option, series };
  const [min, max] = rightDomain;
  const hidden = { type: 'value', show: false, min, max };
  const [left = hidden, right = hidden, ...others] = [option.yAxis ?? []].flat();
  return {
    ...option,
    yAxis: [left, right, ...others],
    series,
  };
}

/** Adds the labels and arrows of the lines to those of the bars. */
export function withLineParts(
  parts: PlotParts,
  table: SeriesTable,
  bands: readonly Band[],
  axis: ValueAxis,
  hasLabels: boolean | undefined,
  context: DrawContext,
): PlotParts {
  const lines = table.series.map((series) =>
    bands.flatMap(({ key, box }) => {
      const amount = seriesValue(series, key);
      return amount === null
        ? []
        : { x: centerOf(box).x, y: amount, amount, column: series.measure };
    }),
  );
  return withPointParts(parts, lines, axis, hasLabels, context);
}
