import type { Result } from '@imkit/engine';
import { sum } from 'd3-array';
import type { BarSeriesOption } from 'echarts/charts';
import type { Band } from '../axis/bands';
import type { Span } from '../axis/bucket-scale';
import { rowBands } from '../axis/category-bands';
import type { GroupKey } from '../axis/key';
import { labelStyle, maxLabelWidth } from '../axis/label';
import { seriesValue, legendOf, toSeries, type Series, type SeriesTable } from '../axis/series';
import { stackOf, withoutSubtotals } from '../axis/stack';
import { layoutCartesian } from '../axis/cartesian-layout';
import { extentOf, fixedGrid, inset } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { isCategorical } from '../chart/mirror';
import { barMarks, barSeries, stackMarks } from './bar-series';
import { appendLines, lineSeries, splitOffLines } from './lines';

/** The settings of a bar chart. */
export interface BarSettings {
  readonly stacked?: boolean | undefined;
  /** Sorts stacks by their totals, largest first, which `orderBy` cannot express. */
  readonly ranked?: boolean | undefined;
  /** The names of the measures to draw as lines. */
  readonly lines?: readonly string[] | undefined;
}

/** The share of its band that a cluster of bars fills. */
const BAND_FILL = 0.7;
const MAX_BAR_THICKNESS = 56;

/** Draws vertical bars on the left axis, and any lines on the right axis. */
export function drawColumns(
  result: Result,
  context: DrawContext,
  settings: BarSettings = {},
): Drawing {
  const all = toSeries(settings.stacked ? withoutSubtotals(result) : result, context);
  const [bars, right] = splitOffLines(all, result.columns, settings.lines);
  const table = sortStacks(bars, settings);
  const stack = settings.stacked ? stackOf(table) : undefined;
  const axes = layoutCartesian(table, context, { extent: stack?.extent, right });
  const { bands, plot, domain, rightDomain, legend } = axes;
  const sideBySide = stack ? 1 : table.series.length;
  const thickness = Math.min(
    (bands[0]?.box.width ?? 0) * BAND_FILL,
    sideBySide * MAX_BAR_THICKNESS,
  );
  const layout = { horizontal: false, thickness, stack };
  const lines = right ? lineSeries(right, bands, context.theme) : [];
  return {
    option: { ...axes.axes, series: barSeries(table, bands, layout, context) },
    marks:
      stack && table.split && table.series[0]
        ? stackMarks(table, bands, { ...layout, stack }, plot, domain)
        : barMarks(table.series[0] ? table : all, bands, layout),
    afterOverride: rightDomain && ((option) => appendLines(option, lines, rightDomain)),
    legend,
    stackedSeries: stack && table.series,
    canMirror: isCategorical(table.group),
  };
}

/** Draws horizontal bars, each labelled with its value if there is room. */
export function drawRows(
  result: Result,
  context: DrawContext,
  settings: BarSettings = {},
): Drawing {
  const { theme, size, formatterOf } = context;
  const table = sortStacks(
    toSeries(settings.stacked ? withoutSubtotals(result) : result, context),
    settings,
  );
  const stack = settings.stacked ? stackOf(table) : undefined;
  const { legend, top } = legendOf(table);
  const sideBySide = stack ? table.series.slice(0, 1) : table.series;
  const valueOf = (series: Series, key: GroupKey): string => {
    if (table.series.every((each) => seriesValue(each, key) === null)) return '';
    return formatterOf(series.measure)(stack ? sumOf(table, key) : (seriesValue(series, key) ?? 0));
  };
  const values = sideBySide.flatMap((series) =>
    table.keys.slice(0, 30).map((key) => valueOf(series, key)),
  );
  // Small multiples share the range of their bars, and the room that is left for them.
  const { share = (_: string, span: Span): Span => span } = context.panel ?? {};
  const [, labelWidth] = share('labels', [0, maxLabelWidth(values, theme)]);
  const area = inset(size, 0, top - 8, labelWidth + 10, 0);
  const { plot, axis, bands } = rowBands(
    table,
    area,
    context,
    Math.max(34, sideBySide.length * 22),
  );
  const height = bands[0]?.box.height ?? 0;
  const layout = { horizontal: true, thickness: height * BAND_FILL, stack };
  const perBar = sideBySide.length > 1 ? layout.thickness / sideBySide.length : height;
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
    ? [...bars, ...sideBySide.map((first) => ({ ...stackEnds(bands), label: labelOf(first) }))]
    : bars.map((each, i) => ({ ...each, label: labelOf(table.series[i]!) }));
  const extent = share('values', stack?.extent ?? extentOf(table));
  const xAxis = { type: 'value', show: false, min: extent[0], max: extent[1] };
  return {
    option: { grid: fixedGrid(plot), xAxis, yAxis: axis, series },
    marks:
      stack && table.split
        ? stackMarks(table, bands, { ...layout, stack }, plot, extent)
        : barMarks(table, bands, layout),
    legend,
    stackedSeries: stack && table.series,
    canMirror: true,
  };
}

function sortStacks(table: SeriesTable, { stacked, ranked }: BarSettings): SeriesTable {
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

function sumOf({ series }: SeriesTable, key: GroupKey): number {
  return sum(series, (each) => seriesValue(each, key));
}

/** A zero-length bar at the positive end of each stack, which carries the label of its total. */
function stackEnds(bands: readonly Band[]): BarSeriesOption {
  const data = bands.map(({ position }) => [0, position]);
  return { type: 'bar', silent: true, stack: 'all', stackStrategy: 'positive', data };
}
