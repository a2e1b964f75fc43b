import type { Result, ResultColumn, Row } from '@imkit/engine';
import type { BoxplotSeriesOption } from 'echarts/charts';
import { color } from 'echarts/core';
import { annotate, arrowAt, type PlotSettings } from '../annotation/annotate';
import { numberIn, toSeries } from '../axis/series';
import { layoutCartesian } from '../axis/cartesian-layout';
import { boundsOf, toPixelY } from '../axis/value-axis';
import { barMarks } from '../bars/bar-series';
import type { DrawContext, Drawing } from '../chart/drawing';
import { isCategorical } from '../chart/mirror';
import { centerOf } from '../mark/mark';

/** The share of its band over which ECharts spreads a cluster of boxes. */
const BAND_FILL = 0.8;

/** A placeholder group for a plot with no `groupBy`. Its single box is labelled as the total. */
const TOTAL_GROUP: ResultColumn = { name: '$whole', label: '', role: 'group', type: 'string' };

/** Draws a box with whiskers for each row, from its first five measures. */
export function drawBoxPlot(
  result: Result,
  context: DrawContext,
  settings: PlotSettings = {},
): Drawing {
  const { theme, isSelected } = context;
  const groups = result.columns.filter(({ role }) => role === 'group');
  const statistics = result.columns.filter(({ role }) => role === 'measure').slice(0, 5);
  const rows =
    groups.length > 0
      ? result.rows
      : result.rows.map((row) => Object.assign({ $totals: [TOTAL_GROUP.name] }, row));
  const columns = [...(groups.length > 0 ? groups : [TOTAL_GROUP]), ...statistics.slice(2, 3)];
  const table = toSeries({ ...result, rows, columns }, context);
  const numbersOf = (row: Row): number[] =>
    statistics.flatMap((measure) => numberIn(row, measure) ?? []);
  const { axes, bands, legend, left, plot, parts } = layoutCartesian(table, context, {
    extent: boundsOf(rows.flatMap(numbersOf)),
    values: () => rows.flatMap(numbersOf),
    settings,
  });

  const series = table.series.map((each): BoxplotSeriesOption => {
    const fill = color.lerp(0.72, [each.color, theme.surface]);
    const styleOf = (row: Row): object =>
      isSelected?.(row) ? { borderColor: theme.text, borderWidth: 2 } : { opacity: 0.3 };
    return {
      type: 'boxplot',
      silent: true,
      animation: false,
      emphasis: { disabled: true },
      boxWidth: [1, 44],
      itemStyle: { color: fill, borderColor: each.color, borderWidth: 1.5 },
      encode: { x: 0, y: [1, 2, 3, 4, 5] },
      data: bands.flatMap(({ key, position }) => {
        const row = each.rows.get(key);
        const numbers = row ? numbersOf(row) : [];
        if (!row || numbers.length < 5) return [];
        return {
          value: [position, ...numbers.map(left.place)],
          ...(isSelected && { itemStyle: styleOf(row) }),
        };
      }),
    };
  });
  const thickness = (bands[0]?.box.width ?? 0) * BAND_FILL;
  const marks = barMarks(table, bands, { horizontal: false, thickness });
  const arrows = marks.flatMap(({ row, box }) =>
    numbersOf(row)
      .filter(left.sideOf)
      .map((value) => {
        const y = toPixelY(left.place(value), left.domain, plot);
        return arrowAt({ x: centerOf(box!).x, y }, left.sideOf(value), true);
      }),
  );
  const annotations = annotate({ ...parts, arrows }, settings, context);
  const canMirror = isCategorical(table.group);
  // ECharts places a cluster's boxes from left to right, even on an inverted axis.
  if (canMirror && theme.isRightToLeft) series.reverse();
  return { option: { ...axes, series }, marks, annotations, legend, canMirror };
}
