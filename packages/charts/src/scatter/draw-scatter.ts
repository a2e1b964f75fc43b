import type { Result, Row } from '@imkit/engine';
import { countArgs } from '@imkit/frame';
import { max } from 'd3-array';
import type { ScatterSeriesOption } from 'echarts/charts';
import { annotate, arrowAt } from '../annotation/annotate';
import { pixelWithin } from '../annotation/ruler';
import { labelStyle } from '../axis/label';
import { legendOrder } from '../axis/legend-order';
import { numberIn } from '../axis/series';
import type { DrawContext, Drawing, LegendEntry } from '../chart/drawing';
import { categoryId } from '../legend/category-id';
import { paletteColor } from '../theme/category-colors';
import { channelsOf, type ScatterSettings } from './channels';
import { labelPoints } from './label-points';
import { positionOn, layoutScatterAxes } from './scatter-axes';

/** The minimum side of the square hit area around a point, in pixels. */
const MIN_HIT_SIZE = 20;
const MAX_LABELLED_POINTS = 25;

/** Leaves out the other panels of small multiples, and the group that splits them. */
function panelResult(result: Result, { panel }: DrawContext): Result {
  if (!panel) return result;
  const columns = result.columns.filter(({ name }) => name !== panel.group.name);
  return { ...result, columns, rows: result.rows.filter(panel.has) };
}

/** Draws a point for each row that has both an x and a y value, ordered from left to right. */
export function drawScatter(
  given: Result,
  context: DrawContext,
  settings: ScatterSettings = {},
): Drawing {
  const { theme, text, labelOf, colorOf, fixedColorOf, shownSeries, isSelected } = context;
  const result = panelResult(given, context);
  const channels = channelsOf(result, settings);
  const { size, name, colors } = channels;
  const plottable = result.rows
    .flatMap((row) => {
      const [x, y] = [positionOn(row, channels.x), positionOn(row, channels.y)];
      if (x === null || y === null) return [];
      const color =
        colors.length > 0
          ? colorOf(row, colors)
          : ((name && fixedColorOf?.(name, row)) ?? paletteColor(theme, 0));
      return { row, x, y, color, weight: size ? Math.abs(numberIn(row, size) ?? 0) : 0 };
    })
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const points = shownSeries
    ? plottable.filter(({ row }) => shownSeries.has(categoryId(row, colors)))
    : plottable;

  const names = new Map<string, LegendEntry & { row: Row }>();
  for (const { row, color } of colors.length > 0 ? points : []) {
    const name = colors.map((group) => labelOf(row, group)).join(' · ');
    const id = categoryId(row, colors);
    names.set(id, { id, name, color, row });
  }
  const compare = legendOrder(result, colors);
  const missing = result.rows.length - plottable.length;
  const legend = [
    ...(missing > 0
      ? [
          {
            name: text.unplotted(...countArgs(missing, context.formatterOf)),
            color: 'none',
          },
        ]
      : []),
    ...[...names.values()].sort((a, b) => compare(a.row, b.row)).map(({ row, ...entry }) => entry),
  ];
  const { xyScales, axes, xAxis, yAxis, parts } = layoutScatterAxes(
    points.map(({ row }) => row),
    channels,
    10,
    context,
    settings,
  );

  const { box } = xyScales.x;
  const spacing = Math.sqrt((box.width * box.height) / Math.max(1, points.length));
  const maxWeight = max(points, ({ weight }) => weight) ?? 0;
  const maxDiameter = Math.max(3, Math.min(maxWeight > 0 ? 28 : 10, spacing * 0.6));
  // The area of a point, not its diameter, is proportional to its weight.
  const diameterOf = (weight: number): number =>
    maxWeight > 0 ? Math.max(3, maxDiameter * Math.sqrt(weight / maxWeight)) : maxDiameter;
  const outline = {
    borderColor: theme.text,
    borderWidth: maxDiameter < 6 ? 0.75 : 1.5,
    opacity: 1,
  };
  const dots = points.map(({ x, y }) => ({
    x: pixelWithin(box, parts.rulers.x!, x),
    y: pixelWithin(box, parts.rulers.y!, y),
  }));
  const obstacles = points.map(({ weight }, i) => {
    const side = diameterOf(weight);
    return { x: dots[i]!.x - side / 2, y: dots[i]!.y - side / 2, width: side, height: side };
  });
  const arrows = points.flatMap(({ x, y }, i) =>
    [xAxis.sideOf(x), yAxis.sideOf(y)].flatMap((side, axis) =>
      side === 0 ? [] : [arrowAt(dots[i]!, side, axis === 1)],
    ),
  );
  const annotations = annotate({ ...parts, obstacles, arrows }, settings, context);
  const { dataLabels = points.length <= MAX_LABELLED_POINTS } = settings;
  const pointNames = name && dataLabels ? points.map(({ row }) => labelOf(row, name)) : [];
  const labels = labelPoints(pointNames, obstacles, annotations.labels, box, theme);
  const series: ScatterSeriesOption = {
    type: 'scatter',
    silent: true,
    animation: false,
    progressive: 0,
    clip: false,
    emphasis: { disabled: true },
    itemStyle: { opacity: isSelected ? 0.2 : 0.75 },
    label: {
      ...labelStyle(theme),
      show: labels.length > 0,
      distance: 3,
      position: 'right',
      opacity: 1,
      formatter: ({ dataIndex }) => labels[dataIndex]?.text ?? '',
    },
    data: points.map(({ row, x, y, color, weight }, i) => ({
      value: [xAxis.place(x), yAxis.place(y)],
      symbolSize: diameterOf(weight),
      itemStyle: { color, ...(isSelected?.(row) && outline) },
      ...(labels[i] && { label: { position: labels[i].side } }),
    })),
  };
  const marks = points.map(({ row, weight }, i) => {
    const dot = dots[i]!;
    const side = Math.max(MIN_HIT_SIZE, diameterOf(weight));
    return {
      row,
      dot,
      box: { x: dot.x - side / 2, y: dot.y - side / 2, width: side, height: side },
    };
  });
  return { option: { ...axes, series: [series] }, marks, annotations, legend, xyScales };
}
