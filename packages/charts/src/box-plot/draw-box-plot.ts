import type { Result, ResultColumn, Row } from '@imkit/engine';
import type { BoxplotSeriesOption } from 'echarts/charts';
import { color } from 'echarts/core';
import { numberIn, toSeries } from '../axis/series';
import { upright } from '../axis/upright';
import { boundsOf } from '../axis/value-axis';
import { barMarks } from '../bars/bar-series';
import type { DrawContext, Drawing } from '../chart/drawing';

/** The share of its band over which ECharts spreads a cluster of boxes. */
const FILL = 0.8;

/** Stands in for the group of a plot that has none, so that its one box is the total. */
const WHOLE: ResultColumn = { name: '$whole', label: '', role: 'group', type: 'string' };

/** A box with whiskers for each row, from its first five measures. */
export function drawBoxPlot(result: Result, context: DrawContext): Drawing {
  const { theme, isSelected } = context;
  const groups = result.columns.filter(({ role }) => role === 'group');
  const five = result.columns.filter(({ role }) => role === 'measure').slice(0, 5);
  const rows =
    groups.length > 0
      ? result.rows
      : result.rows.map((row) => Object.assign({ $totals: [WHOLE.name] }, row));
  const columns = [...(groups.length > 0 ? groups : [WHOLE]), ...five.slice(2, 3)];
  const table = toSeries({ ...result, rows, columns }, context);
  const numbersOf = (row: Row): number[] => five.flatMap((measure) => numberIn(row, measure) ?? []);
  const { axes, bands, legend } = upright(table, context, {
    extent: boundsOf(rows.flatMap(numbersOf)),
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
        return { value: [position, ...numbers], ...(isSelected && { itemStyle: styleOf(row) }) };
      }),
    };
  });
  const thickness = (bands[0]?.box.width ?? 0) * FILL;
  const marks = barMarks(table, bands, { horizontal: false, thickness });
  return { option: { ...axes, series }, marks, legend };
}
