import type { Result } from '@imkit/engine';
import type { LineSeriesOption } from 'echarts/charts';
import { color } from 'echarts/core';
import { annotate, hasAnnotations } from '../annotation/annotate';
import { withPointParts, type LinePoint } from '../annotation/point-parts';
import { bucketBands } from '../axis/bucket-bands';
import { layoutCartesian, type CartesianLayout } from '../axis/cartesian-layout';
import type { GroupKey } from '../axis/key';
import { markedSeries, seriesValue, toSeries, type Series, type SeriesTable } from '../axis/series';
import { describeShares, overlapNotes, SHARE, stackOf, withoutSubtotals } from '../axis/stack';
import { describeWholes, wholeTable, withUnfiltered } from '../axis/unfiltered';
import { boundsOf, toPixelY } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { centerOf, type Mark } from '../mark/mark';
import type { SeriesSettings } from '../plot/use-plot-settings';
import { styleComparisons, type Comparisons } from './comparison';
import { breaksOf, lineOf, splitAtZero, type Heights } from './line-series';
import { wholeLines, wholeShapes } from './whole-lines';
import { withZeros, type Zeros } from './zeros';

/** The settings of a trend chart. */
export interface TrendSettings extends SeriesSettings {
  readonly area?: boolean | undefined;
  readonly stacked?: boolean | undefined;
  readonly percent?: boolean | undefined;
  readonly comparisons?: Comparisons;
  readonly zeros?: Zeros | undefined;
}

/** The y value of a series' line at a key, after any stacking, or null if it has none. */
type YValueOf = (series: Series, key: GroupKey) => number | null;

/** Draws lines through the middle of each bucket, with a break where a value is missing. */
export function drawTrend(
  result: Result,
  context: DrawContext,
  settings: TrendSettings = {},
): Drawing {
  const { percent, comparisons = {}, zeros } = settings;
  const { theme } = context;
  const stacked = percent === true || settings.stacked;
  const drawnRows = (all: Result): Result => (stacked ? withoutSubtotals(all) : all);
  const unfiltered = settings.unfiltered && {
    ...settings.unfiltered,
    result: drawnRows(settings.unfiltered.result),
  };
  // The periods and series that only the unfiltered result has are zero too.
  const widened = withUnfiltered(drawnRows(result), unfiltered).result;
  const filled = withZeros(widened, zeros, comparisons, context.extent);
  const paired = withUnfiltered(filled.result, unfiltered);
  const table = styleComparisons(toSeries(paired.result, context), comparisons);
  const solid = { ...table, series: table.series.filter(({ shape }) => !shape) };
  const dashed = { ...table, series: table.series.filter(({ shape }) => shape) };
  // Comparison series are stacked separately, so that their totals compare with the current ones.
  const [stack, comparisonStack] = stacked
    ? [stackOf(solid, percent), stackOf(dashed, percent)]
    : [];
  const yValueOf: YValueOf = (series, key) => {
    if (!stack || !comparisonStack) return seriesValue(series, key);
    if (!series.shape) return stack.spanOf(series, key)[1];
    return seriesValue(series, key) === null ? null : comparisonStack.spanOf(series, key)[1];
  };
  const values = table.series.flatMap((each) =>
    table.keys.flatMap((key) => yValueOf(each, key) ?? []),
  );
  const wholes = wholeLines(
    percent ? undefined : wholeTable(solid, paired.wholes),
    stacked,
    context,
  );
  const notes = [...(settings.notes ?? []), ...(stacked ? overlapNotes(table, context) : [])];
  const layout = layoutCartesian(table, context, {
    bandsOf: bucketBands,
    extent: boundsOf([0, ...values]),
    values: () => values,
    covers: wholes.flatMap(({ yOf }) => table.keys.flatMap((key) => yOf(key) ?? [])),
    column: percent ? SHARE : undefined,
    settings: { ...settings, notes },
  });
  const { axes, legend, scale, bands, left } = layout;
  const { area = solid.series.length === 1 } = settings;
  const breaks = breaksOf(bands, filled.bridged);
  const draw = (each: Series, heights: Heights): LineSeriesOption =>
    lineOf(
      each,
      heights.map((y) => (y === null ? y : left.place(y))),
      bands,
      breaks,
      context,
    );

  const layers = table.series.map((each, i): LineSeriesOption[] => {
    if (each.shape || !stack) {
      const line = {
        ...draw(
          each,
          bands.map(({ key }) => yValueOf(each, key)),
        ),
        ...(area && !each.shape && { areaStyle: { opacity: 0.1 } }),
      };
      const isLone = !each.shape && solid.series.length === 1 && !table.split && !left.isLog;
      const { positive = each.color, negative = each.color } = theme;
      return settings.colorBySign && isLone ? splitAtZero(line, [positive, negative]) : [line];
    }
    // ECharts stacks only on a category axis, so each area is painted over those stacked beyond it.
    const fill = color.lerp(0.55, [each.color, theme.surface]);
    const style = { z: 2 - i / table.series.length, areaStyle: { color: fill, opacity: 1 } };
    // A series has a layer on each side of zero, since one line across would pass behind the others.
    const edgeAt = (key: GroupKey, side: number): number =>
      side *
      Math.max(
        0,
        ...solid.series
          .slice(0, solid.series.indexOf(each) + 1)
          .map((below) => side * stack.spanOf(below, key)[1]),
      );
    const isNegative = bands.map(({ key }) => (seriesValue(each, key) ?? 0) < 0);
    if (!isNegative.includes(true))
      return [
        {
          ...draw(
            each,
            bands.map(({ key }) => yValueOf(each, key)),
          ),
          ...style,
        },
      ];
    const lower = bands.map(({ key }, at) =>
      isNegative.slice(Math.max(0, at - 1), at + 2).includes(true) ? edgeAt(key, -1) : null,
    );
    return [bands.map(({ key }) => edgeAt(key, 1)), lower].map((heights) => ({
      ...draw(each, heights),
      ...style,
    }));
  });
  // Second layers go last, so that a series keeps the index by which `echarts` options name it.
  const series = [...layers.map(([first]) => first), ...layers.flatMap((each) => each.slice(1))];

  const pointsOf = (each: Series): LinePoint[] =>
    bands.flatMap(({ key, box }) => {
      const [y, amount] = [yValueOf(each, key), seriesValue(each, key)];
      if (y === null || amount === null) return [];
      const point = { x: centerOf(box).x, y };
      return stack && percent
        ? { ...point, amount: y - stack.spanOf(each, key)[0], column: SHARE }
        : { ...point, amount, column: each.measure };
    });
  const annotateAll = (): Drawing['annotations'] => {
    const shapes = wholes.map((whole) => wholeShapes(whole, layout, breaks));
    const parts = withPointParts(
      { ...layout.parts, shapes },
      solid.series.map(pointsOf),
      left,
      settings.dataLabels,
      context,
    );
    return annotate(parts, settings, context);
  };
  const marks = marksOf(table, yValueOf, layout);
  return {
    option: { ...axes, series },
    marks: describeWholes(
      stack && percent ? describeShares(marks, solid, stack, context) : marks,
      paired,
      context,
    ),
    annotations: hasAnnotations(layout.parts, settings) || wholes[0] ? annotateAll() : undefined,
    legend,
    scale,
    stackedSeries: stack && table.series,
  };
}

function marksOf(
  table: SeriesTable,
  yValueOf: YValueOf,
  { bands, plot, left }: CartesianLayout,
): Mark[] {
  const marked = markedSeries(table);
  return bands.flatMap(({ key, box }) =>
    marked.flatMap((series) => {
      const row = series.rows.get(key);
      if (!row) return [];
      const amount = yValueOf(series, key);
      if (amount === null) return { row, box };
      return {
        row,
        box,
        dot: { x: centerOf(box).x, y: toPixelY(left.place(amount), left.domain, plot) },
      };
    }),
  );
}
