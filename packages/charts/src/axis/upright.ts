import type { Result } from '@imkit/engine';
import type { EChartsCoreOption } from 'echarts/core';
import type { DrawContext, Drawing } from '../chart/drawing';
import type { Bands } from './bands';
import { bucketBands } from './bucket-bands';
import type { Span } from './bucket-scale';
import { columnBands } from './category-bands';
import { legendOf, toSeries, type SeriesTable } from './series';
import { gridAt, inset, valueAxis } from './value-axis';

/** A chart with its first group along the bottom and its measures upwards, before any series. */
export interface Upright extends Bands, Pick<Drawing, 'legend'> {
  readonly table: SeriesTable;
  readonly axes: EChartsCoreOption;
  /** The amounts at the bottom and the top of the plot. */
  readonly amounts: Span;
}

/** Lays out the axes. With `continuous`, a bucketed group lies on a scale that can be brushed. */
export function upright(result: Result, context: DrawContext, continuous: boolean): Upright {
  const table = toSeries(result, context);
  const { legend, top } = legendOf(table);
  const values = valueAxis(table, context);
  const area = inset(context.size, values.width, top, 8, 0);
  const { bucket } = table.group;
  const bands =
    continuous && bucket
      ? bucketBands(table, bucket, area, context)
      : columnBands(table, area, context);
  const axes = { grid: gridAt(bands.plot), xAxis: bands.axis, yAxis: values.option };
  return { ...bands, table, legend, axes, amounts: values.domain };
}
