import type { ResultColumn } from '@imkit/engine';
import type { EChartsCoreOption } from 'echarts/core';
import type { DrawContext, Drawing } from '../chart/drawing';
import type { Bands } from './bands';
import type { Span } from './bucket-scale';
import { columnBands } from './category-bands';
import { legendOf, type SeriesTable } from './series';
import { extentOf, fixedGrid, inset, valueAxis } from './value-axis';

/** The layout of a chart with its first group on the x axis and its measures on the y axis. */
export interface CartesianLayout extends Bands, Pick<Drawing, 'legend'> {
  readonly axes: EChartsCoreOption;
  /** The values at the bottom and the top of the left axis. */
  readonly domain: Span;
  /** The same for the right axis, if there is one. */
  readonly rightDomain: Span | undefined;
}

interface CartesianOptions {
  /** Divides the plot into bands. The default gives each key the same width. */
  readonly bandsOf?: typeof columnBands;
  /** The range that the left axis must include. The default is zero and every value. */
  readonly extent?: Span | undefined;
  /** Series that use a second axis, on the right. */
  readonly right?: SeriesTable | undefined;
}

/** Lays out the plot, axes and legend for a table. The caller adds the series. */
export function layoutCartesian(
  table: SeriesTable,
  context: DrawContext,
  options: CartesianOptions,
): CartesianLayout {
  const { bandsOf = columnBands, extent = extentOf(table), right } = options;
  const { legend, top } = legendOf({
    ...table,
    series: [...table.series, ...(right?.series ?? [])],
  });
  const measuresOf = ({ series }: SeriesTable): ResultColumn[] =>
    series.map(({ measure }) => measure);
  const left = valueAxis(extent, measuresOf(table), context);
  const second =
    right &&
    valueAxis(extentOf(right), measuresOf(right), context, { steps: left.steps, exact: true });
  const area = inset(context.size, left.width, top, second?.width ?? 8, 0);
  const bands = bandsOf(table, area, context);
  const yAxis = second
    ? [left.option, { ...second.option, splitLine: { show: false } }]
    : left.option;
  const axes = { grid: fixedGrid(bands.plot), xAxis: bands.axis, yAxis };
  return { ...bands, legend, axes, domain: left.domain, rightDomain: second?.domain };
}
