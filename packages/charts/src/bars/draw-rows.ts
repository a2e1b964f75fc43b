import type { Result } from '@imkit/engine';
import type { BarSeriesOption } from 'echarts/charts';
import {
  annotate,
  caption,
  CAPTION_HEIGHT,
  hasAnnotations,
  offAxisNotes,
  type PlotParts,
} from '../annotation/annotate';
import { valuesOn } from '../annotation/reference';
import { groupRuler, valueRuler } from '../annotation/ruler';
import type { Band } from '../axis/bands';
import type { Span } from '../axis/bucket-scale';
import { rowBands } from '../axis/category-bands';
import { formatterToFit } from '../axis/fit-numbers';
import type { GroupKey } from '../axis/key';
import { LABEL_ROW_HEIGHT, labelStyle, maxLabelWidth } from '../axis/label';
import { legendOf, seriesValue, type Series } from '../axis/series';
import { boundsOf, fixedGrid, inset, valueAxis } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { withBarParts } from './bar-annotations';
import { BAND_FILL, barMarks, barSeries, MAX_BAR_THICKNESS, stackMarks } from './bar-series';
import { toBarTable, type BarSettings } from './bar-table';

const TICK_SPACING = 64;
/** Values that would take more of the chart's width than this are abbreviated. */
const MAX_VALUE_SHARE = 0.3;

/** Draws horizontal bars, each labelled with its value if there is room. */
export function drawRows(
  result: Result,
  context: DrawContext,
  settings: BarSettings = {},
): Drawing {
  const { theme, size } = context;
  const barTable = toBarTable(result, context, settings);
  const { table, stack, totalOf, whole, range, colorOf, describe } = barTable;
  const { percent, guides = [], dataLabels, valueAxis: options = {}, groupAxis } = settings;
  const { legend, top } = legendOf(table);
  const sideBySide = stack ? table.series.slice(0, 1) : table.series;
  const room = size.width * MAX_VALUE_SHARE;
  // The widest values are at one end or the other of a ranking.
  const sampled =
    table.keys.length > 200 ? [...table.keys.slice(0, 100), ...table.keys.slice(-100)] : table.keys;
  const formats = new Map(
    sideBySide.map((series) => {
      const amounts = sampled.map((key) => seriesValue(series, key));
      return [series, formatterToFit(series.measure, amounts, room, context)];
    }),
  );
  const valueOf = (series: Series, key: GroupKey): string => {
    if (dataLabels === false || table.series.every((each) => seriesValue(each, key) === null))
      return '';
    return totalOf ? totalOf(key, room) : formats.get(series)!(seriesValue(series, key) ?? 0);
  };
  const values = sideBySide.flatMap((series) => sampled.map((key) => valueOf(series, key)));
  // Small multiples share the range of their bars, and the room that is left for them.
  const { share = (_: string, span: Span): Span => span } = context.panel ?? {};
  const right = Math.max(20, share('labels', [0, maxLabelWidth(values, theme)])[1] + 10);

  // The labels give the values, so the axis shows only if a bar's length could mislead without it.
  const isCustom = options.scale === 'log' || (options.min ?? options.max) !== undefined;
  const showsAxis = isCustom || percent === true || !values.some(Boolean);
  const covers = [...range.covers, ...valuesOn('value', guides).map(Number)];
  const length = rowBands(table, inset(size, 0, 0, right, 0), context).plot.width;
  const columns = range.column ? [range.column] : table.series.map(({ measure }) => measure);
  const steps = Math.max(2, Math.min(8, Math.floor(length / TICK_SPACING)));
  const rounded = valueAxis(range.extent, columns, context, {
    options,
    steps,
    length: length + right,
    covers,
    values: range.values,
  });
  const axis = showsAxis
    ? rounded
    : { ...rounded, domain: share('values', boundsOf([...range.extent, ...covers])) };

  const notes = [...barTable.notes, ...offAxisNotes([axis], context)];
  const rowAt = (row: number): number => top - 8 + row * CAPTION_HEIGHT;
  const headroom = guides.length > 0 ? CAPTION_HEIGHT : 0;
  const below = (showsAxis ? LABEL_ROW_HEIGHT : 0) + (options.title ? CAPTION_HEIGHT : 0);
  const area = inset(
    size,
    0,
    rowAt(notes.length + (groupAxis?.title ? 1 : 0)) + headroom,
    right,
    below,
  );
  const rows = rowBands(table, area, context);
  const { plot, bands } = rows;
  const height = bands[0]?.box.height ?? 0;
  const thickness = Math.min(height * BAND_FILL, sideBySide.length * MAX_BAR_THICKNESS);
  const layout = { horizontal: true, thickness, stack, axis, asShares: percent, colorOf };
  const perBar = sideBySide.length > 1 ? thickness / sideBySide.length : height;
  const keys = new Map(bands.map(({ position, key }) => [position, key]));
  const labelOf = (series: Series): NonNullable<BarSeriesOption['label']> => ({
    ...labelStyle(theme),
    show: perBar >= theme.fontSize,
    position: 'right',
    distance: axis.beyond.length > 0 ? 8 : 5,
    opacity: 1,
    formatter: ({ value }) => valueOf(series, keys.get(Number([value].flat()[1])) ?? null),
  });
  const bars = barSeries(table, bands, layout, context);
  const series = stack
    ? [...bars, ...sideBySide.map((first) => ({ ...stackEnds(bands), label: labelOf(first) }))]
    : bars.map((each, i) => ({ ...each, label: labelOf(table.series[i]!) }));
  const [min, max] = axis.domain;
  const xAxis = showsAxis ? axis.option : { type: 'value', show: false, min, max };
  const parts: PlotParts = {
    box: plot,
    headroom,
    rulers: {
      value: valueRuler(axis, plot, false, context),
      group: groupRuler(rows, table.group, true, context),
    },
    captions: [
      ...notes.flatMap((note, i) => caption(note, rowAt(i), 1, context)),
      ...caption(groupAxis?.title, rowAt(notes.length), 0, context),
      ...caption(options.title, size.height - 15, 0.5, context),
    ],
    obstacles: [],
    arrows: [],
  };
  const extras = { hasLabels: stack && dataLabels, whole };
  return {
    option: { grid: fixedGrid(plot), xAxis, yAxis: rows.axis, series },
    marks: describe(
      stack && table.split
        ? stackMarks(table, bands, { ...layout, stack }, plot)
        : barMarks(table, bands, layout),
    ),
    annotations:
      hasAnnotations(parts, settings) || whole
        ? annotate(withBarParts(parts, table, bands, layout, extras, context), settings, context)
        : undefined,
    legend,
    stackedSeries: stack && table.series,
    canMirror: true,
  };
}

/** A zero-length bar at the positive end of each stack, which carries the label of its total. */
function stackEnds(bands: readonly Band[]): BarSeriesOption {
  const data = bands.map(({ position }) => [0, position]);
  return { type: 'bar', silent: true, stack: 'all', stackStrategy: 'positive', data };
}
