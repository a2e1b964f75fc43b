import type { Bucket, ResultColumn, Value } from '@imkit/engine';
import { bucketBounds } from '@imkit/engine';
import type { EChartsCoreOption } from 'echarts/core';
import {
  caption,
  CAPTION_HEIGHT,
  offAxisNotes,
  type PlotParts,
  type PlotSettings,
} from '../annotation/annotate';
import { valuesOn } from '../annotation/reference';
import { groupRuler, valueRuler } from '../annotation/ruler';
import type { DrawContext, Drawing } from '../chart/drawing';
import { refuseAxis, type AxisOptions } from './axis-options';
import type { Bands } from './bands';
import type { bucketBands } from './bucket-bands';
import type { Span } from './bucket-scale';
import { toPosition } from './bucket-value';
import { columnBands } from './category-bands';
import { legendOf, type SeriesTable } from './series';
import {
  boundsOf,
  extentOf,
  fixedGrid,
  inset,
  seriesValues,
  valueAxis,
  type ValueAxis,
} from './value-axis';

/** The layout of a chart with its first group on the x axis and its measures on the y axis. */
export interface CartesianLayout extends Bands, Pick<Drawing, 'legend'> {
  readonly axes: EChartsCoreOption;
  /** The values at the bottom and the top of the left axis. */
  readonly domain: Span;
  readonly left: ValueAxis;
  readonly right: ValueAxis | undefined;
  /** What `annotate` needs to know of the plot. */
  readonly parts: PlotParts;
}

interface CartesianOptions {
  /** Divides the plot into bands. The default gives each key the same width. */
  readonly bandsOf?: typeof bucketBands;
  /** The range that the left axis must include. The default is zero and every value. */
  readonly extent?: Span | undefined;
  /** Series that use a second axis, on the right. */
  readonly right?: SeriesTable | undefined;
  /** The options of that axis. With `shared`, its series use the left one instead. */
  readonly rightAxis?: AxisOptions | 'shared' | undefined;
  /** The values at which marks are drawn on the left axis. The default is the table's. */
  readonly values?: (() => readonly number[]) | undefined;
  /** Further values that the left axis must cover. */
  readonly covers?: readonly number[] | undefined;
  /** The column whose format the left axis has. The default is the first measure. */
  readonly column?: ResultColumn | undefined;
  readonly settings?: PlotSettings;
}

/** Lays out the plot, axes and legend for a table. The caller adds the series. */
export function layoutCartesian(
  table: SeriesTable,
  context: DrawContext,
  options: CartesianOptions,
): CartesianLayout {
  const {
    bandsOf = columnBands,
    extent = extentOf(table),
    right,
    rightAxis,
    settings = {},
  } = options;
  const { values = () => seriesValues(table), covers = [], column } = options;
  const { guides = [], groupAxis = {} } = settings;
  const { legend, top } = legendOf({
    ...table,
    series: [...table.series, ...(right?.series ?? [])],
  });
  const measuresOf = ({ series }: SeriesTable): ResultColumn[] =>
    series.map(({ measure }) => measure);
  const referencesOn = (axis: string): number[] => valuesOn(axis, guides).map(Number);
  const isShared = !right || rightAxis === 'shared';
  const shared = right && isShared ? seriesValues(right) : [];
  const left = valueAxis(extent, column ? [column] : measuresOf(table), context, {
    options: settings.valueAxis,
    values: () => [...values(), ...shared],
    covers: [
      ...covers,
      ...shared,
      ...referencesOn('value'),
      ...(isShared ? referencesOn('line') : []),
    ],
  });
  const second = isShared
    ? undefined
    : valueAxis(extentOf(right), measuresOf(right), context, {
        steps: Math.max(1, left.steps),
        exact: true,
        options: rightAxis,
        values: () => seriesValues(right),
        covers: referencesOn('line'),
      });

  const { bucket } = table.group;
  const fixed =
    bucket &&
    [groupAxis.min, groupAxis.max].map((end, i) =>
      end === undefined ? end : bucketAt(end, bucket)[i],
    );
  if ((fixed?.[0] ?? -Infinity) >= (fixed?.[1] ?? Infinity))
    refuseAxis('a min below its max', groupAxis);
  const reached = bucket
    ? valuesOn('group', guides).flatMap((value) => bucketAt(value, bucket))
    : [];
  const bandContext =
    reached.length > 0
      ? { ...context, extent: boundsOf([...reached, ...(context.extent ?? [])]) }
      : context;
  const titles = [settings.valueAxis?.title, isShared ? undefined : rightAxis?.title];
  const titleRows = titles.some(Boolean) ? 1 : 0;
  const headroom = settings.dataLabels || guides.length > 0 ? CAPTION_HEIGHT : 8;
  const bandsBelow = (rows: number): Bands => {
    const y = top + (titleRows + rows) * CAPTION_HEIGHT + headroom - 8;
    const area = inset(
      context.size,
      left.width,
      y,
      second?.width ?? 8,
      groupAxis.title ? CAPTION_HEIGHT : 0,
    );
    return bandsOf(table, area, bandContext, fixed);
  };
  const draft = bandsBelow(0);
  const leftOut = table.keys.length - draft.bands.length;
  const notes = [...(settings.notes ?? []), ...offAxisNotes([left, second], context, leftOut)];
  const bands = notes.length > 0 ? bandsBelow(notes.length) : draft;
  const { plot } = bands;
  const rowAt = (row: number): number => top - 8 + row * CAPTION_HEIGHT;
  const parts: PlotParts = {
    box: plot,
    headroom,
    rulers: {
      value: valueRuler(left, plot, true, context),
      line: valueRuler(second ?? left, plot, true, context),
      group: groupRuler(bands, table.group, false, context),
    },
    captions: [
      ...notes.flatMap((note, i) => caption(note, rowAt(i), 1, context)),
      ...titles.flatMap((title, i) =>
        caption(title, rowAt(notes.length), i, context, titles.every(Boolean) ? 0.48 : 1),
      ),
      ...caption(groupAxis.title, context.size.height - 15, 0.5, context),
    ],
    obstacles: [],
    arrows: [],
  };
  const yAxis = second
    ? [left.option, { ...second.option, splitLine: { show: false } }]
    : left.option;
  const axes = { grid: fixedGrid(plot), xAxis: bands.axis, yAxis };
  return { ...bands, legend, axes, domain: left.domain, left, right: second, parts };
}

function bucketAt(value: Value, bucket: Bucket): Span {
  const position = toPosition(value, bucket);
  if (Number.isNaN(position))
    refuseAxis(bucket.kind === 'step' ? 'a number' : 'a time such as "2024-03-01"', value);
  return bucketBounds(position, bucket);
}
