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
import { pixelSeries } from '../chart/pixel-series';
import { centerOf } from '../mark/mark';
import { boxId, type Outliers, type OutliersByBox } from './find-outliers';
import { dotMark, dotShape, placeOutliers, withWhiskers } from './outlier-dots';

interface BoxSettings extends PlotSettings {
  readonly outliers?: OutliersByBox | undefined;
}

/** The share of its band over which ECharts spreads a cluster of boxes. */
const BAND_FILL = 0.8;

/** A placeholder group for a plot with no `groupBy`. Its single box is labelled as the total. */
const TOTAL_GROUP: ResultColumn = { name: '$whole', label: '', role: 'group', type: 'string' };

/** Draws a box with whiskers for each row, from its first five measures, and any outliers. */
export function drawBoxPlot(
  result: Result,
  context: DrawContext,
  settings: BoxSettings = {},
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
  const outliersOf = (row: Row): Outliers | undefined => settings.outliers?.[boxId(row, groups)];
  const numbersOf = (row: Row): number[] => {
    const numbers = statistics.flatMap((measure) => numberIn(row, measure) ?? []);
    const found = numbers.length === 5 && outliersOf(row);
    return found ? [found.low, ...numbers.slice(1, 4), found.high] : numbers;
  };
  const valuesOf = (row: Row): number[] => [
    ...numbersOf(row),
    ...(outliersOf(row)?.dots ?? []).map(({ value }) => value),
  ];
  const { axes, bands, legend, left, plot, parts } = layoutCartesian(table, context, {
    extent: boundsOf(rows.flatMap(valuesOf)),
    values: () => rows.flatMap(valuesOf),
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
  const yOf = (value: number): number => toPixelY(left.place(value), left.domain, plot);
  const dots = placeOutliers(table, bands, outliersOf, yOf);
  const arrows = marks.flatMap(({ row, box }) =>
    valuesOf(row)
      .filter(left.sideOf)
      .map((value) => arrowAt({ x: centerOf(box!).x, y: yOf(value) }, left.sideOf(value), true)),
  );
  const annotations = annotate({ ...parts, arrows }, settings, context);
  const canMirror = isCategorical(table.group);
  // ECharts places a cluster's boxes from left to right, even on an inverted axis.
  const isMirrored = canMirror && theme.isRightToLeft === true;
  if (isMirrored) series.reverse();
  const circles = dots.map((dot) => dotShape(dot, isMirrored, context));
  return {
    option: { ...axes, series: dots.length > 0 ? [...series, pixelSeries([circles])] : series },
    marks: [
      ...marks.map((mark) => withWhiskers(mark, outliersOf(mark.row), statistics[2]!, context)),
      ...dots.map((dot) => dotMark(dot, statistics[2]!, context)),
    ],
    annotations,
    legend,
    canMirror,
  };
}
