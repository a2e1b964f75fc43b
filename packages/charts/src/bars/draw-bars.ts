import type { Result } from '@imkit/engine';
import type { BarSeriesOption } from 'echarts/charts';
import { rowBands } from '../axis/category-bands';
import { labelStyle, widestOf } from '../axis/label';
import { amountOf, legendOf, toSeries, type Series } from '../axis/series';
import { upright } from '../axis/upright';
import { extentOf, gridAt, inset } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { barMarks, barSeries } from './bar-series';

/** The share of its band that a cluster of bars fills. */
const FILL = 0.7;

/** Upright bars against an axis of values. */
export function drawColumns(result: Result, context: DrawContext): Drawing {
  const { table, bands, axes, legend } = upright(result, context, false);
  const thickness = Math.min((bands[0]?.box.width ?? 0) * FILL, table.series.length * 56);
  const layout = { horizontal: false, thickness };
  return {
    option: { ...axes, series: barSeries(table, bands, layout, context) },
    marks: barMarks(table, bands, layout),
    legend,
  };
}

/** A ranking: level bars, each with its value at the end where there is room. */
export function drawRows(result: Result, context: DrawContext): Drawing {
  const { theme, size, formatterOf } = context;
  const table = toSeries(result, context);
  const { legend, top } = legendOf(table);
  const values = table.series.flatMap((series) =>
    table.keys.slice(0, 30).map((key) => formatterOf(series.measure)(amountOf(series, key) ?? 0)),
  );
  const area = inset(size, 0, top - 8, widestOf(values, theme) + 10, 0);
  const { plot, axis, bands } = rowBands(table, area, context);
  const height = bands[0]?.box.height ?? 0;
  const layout = { horizontal: true, thickness: height * FILL };
  const perBar = table.series.length > 1 ? layout.thickness / table.series.length : height;
  const labelOf = ({ measure }: Series): NonNullable<BarSeriesOption['label']> => ({
    ...labelStyle(theme),
    show: perBar >= theme.fontSize,
    position: 'right',
    opacity: 1,
    formatter: ({ value }) => formatterOf(measure)(Array.isArray(value) ? Number(value[0]) : null),
  });
  const [min, max] = extentOf(table);
  return {
    option: {
      grid: gridAt(plot),
      xAxis: { type: 'value', show: false, min, max },
      yAxis: axis,
      series: barSeries(table, bands, layout, context).map((bars, i) => ({
        ...bars,
        label: labelOf(table.series[i]!),
      })),
    },
    marks: barMarks(table, bands, layout),
    legend,
  };
}
