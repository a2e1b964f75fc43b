import type { ResultColumn } from '@imkit/engine';
import type { EChartsCoreOption } from 'echarts/core';
import type { DrawContext, Drawing } from '../chart/drawing';
import type { Bands } from './bands';
import type { Span } from './bucket-scale';
import { columnBands } from './category-bands';
import { legendOf, type SeriesTable } from './series';
import { extentOf, gridAt, inset, valueAxis } from './value-axis';

/** A chart with its first group along the bottom and its measures upwards, before any series. */
export interface Upright extends Bands, Pick<Drawing, 'legend'> {
  readonly axes: EChartsCoreOption;
  /** The amounts at the bottom and the top of the plot, on the left axis. */
  readonly amounts: Span;
  /** The same on the right axis, if there is one. */
  readonly rightAmounts: Span | undefined;
}

interface UprightOptions {
  /** Cuts the plot into bands. The default gives each key the same width. */
  readonly bandsOf?: typeof columnBands;
  /** What the left axis must hold. The default is zero and every amount. */
  readonly extent?: Span | undefined;
  /** Series that have an axis of their own on the right. */
  readonly right?: SeriesTable | undefined;
}

/** Lays out the axes of a table. */
export function upright(
  table: SeriesTable,
  context: DrawContext,
  options: UprightOptions,
): Upright {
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
  const axes = { grid: gridAt(bands.plot), xAxis: bands.axis, yAxis };
  return { ...bands, legend, axes, amounts: left.domain, rightAmounts: second?.domain };
}
