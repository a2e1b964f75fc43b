import type { Result } from '@imkit/engine';
import type { BarSeriesOption } from 'echarts/charts';
import type { Band } from '../axis/bands';
import { rowBands } from '../axis/category-bands';
import type { Key } from '../axis/key';
import { labelStyle, widestOf } from '../axis/label';
import { amountOf, legendOf, toSeries, type Series, type SeriesTable } from '../axis/series';
import { stackOf, withoutSubtotals } from '../axis/stack';
import { upright } from '../axis/upright';
import { extentOf, gridAt, inset } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { barMarks, barSeries, stackMarks } from './bar-series';
import { splitOffLines, strokesOf } from './lines';

/** How a result becomes bars. */
export interface BarSettings {
  readonly stacked?: boolean | undefined;
  /** Puts the tallest stack first, which no order of the rows can say. */
  readonly ranked?: boolean | undefined;
  /** The measures that are lines. */
  readonly lines?: readonly string[] | undefined;
}

/** The share of its band that a cluster of bars fills. */
const FILL = 0.7;
const THICKEST = 56;

/** Upright bars against an axis of values, and any lines against a second one. */
export function drawColumns(
  result: Result,
  context: DrawContext,
  settings: BarSettings = {},
): Drawing {
  const all = toSeries(settings.stacked ? withoutSubtotals(result) : result, context);
  const [bars, right] = splitOffLines(all, result.columns, settings.lines);
  const table = inOrder(bars, settings);
  const stack = settings.stacked ? stackOf(table) : undefined;
  const axes = upright(table, context, { extent: stack?.extent, right });
  const { bands, plot, amounts, rightAmounts, legend } = axes;
  const abreast = stack ? 1 : table.series.length;
  const thickness = Math.min((bands[0]?.box.width ?? 0) * FILL, abreast * THICKEST);
  const layout = { horizontal: false, thickness, stack };
  return {
    option: { ...axes.axes, series: barSeries(table, bands, layout, context) },
    marks:
      stack && table.split
        ? stackMarks(table, bands, { ...layout, stack }, plot, amounts)
        : barMarks(table, bands, layout),
    strokes: right && rightAmounts && strokesOf(right, axes, rightAmounts, context),
    legend,
  };
}

/** A ranking: level bars, each with its value at the end where there is room. */
export function drawRows(
  result: Result,
  context: DrawContext,
  settings: BarSettings = {},
): Drawing {
  const { theme, size, formatterOf } = context;
  const table = inOrder(
    toSeries(settings.stacked ? withoutSubtotals(result) : result, context),
    settings,
  );
  const stack = settings.stacked ? stackOf(table) : undefined;
  const { legend, top } = legendOf(table);
  const abreast = stack ? table.series.slice(0, 1) : table.series;
  const valueOf = (series: Series, key: Key): string => {
    if (table.series.every((each) => amountOf(each, key) === null)) return '';
    return formatterOf(series.measure)(stack ? sumOf(table, key) : (amountOf(series, key) ?? 0));
  };
  const values = abreast.flatMap((series) =>
    table.keys.slice(0, 30).map((key) => valueOf(series, key)),
  );
  const area = inset(size, 0, top - 8, widestOf(values, theme) + 10, 0);
  const { plot, axis, bands } = rowBands(table, area, context, Math.max(34, abreast.length * 22));
  const height = bands[0]?.box.height ?? 0;
  const layout = { horizontal: true, thickness: height * FILL, stack };
  const perBar = abreast.length > 1 ? layout.thickness / abreast.length : height;
  const keys = new Map(bands.map(({ position, key }) => [position, key]));
  const labelOf = (series: Series): NonNullable<BarSeriesOption['label']> => ({
    ...labelStyle(theme),
    show: perBar >= theme.fontSize,
    position: 'right',
    opacity: 1,
    formatter: ({ value }) => valueOf(series, keys.get(Number([value].flat()[1])) ?? null),
  });
  const bars = barSeries(table, bands, layout, context);
  const series = stack
    ? [...bars, ...abreast.map((first) => ({ ...stackEnds(bands), label: labelOf(first) }))]
    : bars.map((each, i) => ({ ...each, label: labelOf(table.series[i]!) }));
  const extent = stack?.extent ?? extentOf(table);
  const xAxis = { type: 'value', show: false, min: extent[0], max: extent[1] };
  return {
    option: { grid: gridAt(plot), xAxis, yAxis: axis, series },
    marks:
      stack && table.split
        ? stackMarks(table, bands, { ...layout, stack }, plot, extent)
        : barMarks(table, bands, layout),
    legend,
  };
}

function inOrder(table: SeriesTable, { stacked, ranked }: BarSettings): SeriesTable {
  if (!stacked || !ranked || table.group.bucket) return table;
  const members = table.keys.filter((key) => typeof key !== 'symbol');
  const sums = new Map(members.map((key) => [key, sumOf(table, key)]));
  members.sort((a, b) => sums.get(b)! - sums.get(a)!);
  // "Other" and a total keep their places.
  let next = 0;
  return {
    ...table,
    keys: table.keys.map((key) => (typeof key === 'symbol' ? key : members[next++]!)),
  };
}

function sumOf({ series }: SeriesTable, key: Key): number {
  return series.reduce((sum, each) => sum + (amountOf(each, key) ?? 0), 0);
}

/** A bar of no length after the gains of each stack, to carry its label. */
function stackEnds(bands: readonly Band[]): BarSeriesOption {
  const data = bands.map(({ position }) => [0, position]);
  return { type: 'bar', silent: true, stack: 'all', stackStrategy: 'positive', data };
}
