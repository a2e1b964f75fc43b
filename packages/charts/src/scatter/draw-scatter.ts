import type { Result } from '@imkit/engine';
import { counted } from '@imkit/frame';
import type { ScatterSeriesOption } from 'echarts/charts';
import { toPixel } from '../axis/bucket-scale';
import { labelStyle } from '../axis/label';
import { numberIn } from '../axis/series';
import { heightOf } from '../axis/value-axis';
import type { DrawContext, Drawing, LegendEntry } from '../chart/drawing';
import { paletteColor } from '../theme/category-colors';
import { channelsOf, type ScatterSettings } from './channels';
import { placeOn, planeOf } from './plane';

/** The side of the square around a point that answers to the pointer, at the least. */
const REACH = 20;
const MOST_NAMED = 25;

/** A point for each row that has both numbers, from left to right. */
export function drawScatter(
  result: Result,
  context: DrawContext,
  settings: ScatterSettings = {},
): Drawing {
  const { theme, text, labelOf, colorOf, isSelected } = context;
  const channels = channelsOf(result, settings);
  const { size, name, colors } = channels;
  const points = result.rows
    .flatMap((row) => {
      const [x, y] = [placeOn(row, channels.x), placeOn(row, channels.y)];
      if (x === null || y === null) return [];
      const color = colors.length > 0 ? colorOf(row, colors) : paletteColor(theme, 0);
      return { row, x, y, color, weight: size ? Math.abs(numberIn(row, size) ?? 0) : 0 };
    })
    .sort((a, b) => a.x - b.x || a.y - b.y);

  const names = new Map<string, LegendEntry>();
  for (const { row, color } of colors.length > 0 ? points : []) {
    const name = colors.map((group) => labelOf(row, group)).join(' · ');
    names.set(name + color, { name, color });
  }
  const missing = result.rows.length - points.length;
  const legend = [
    ...(missing > 0
      ? [
          {
            name: text.unplotted(...counted(missing, context.formatterOf)),
            color: 'none',
            shape: 'none' as const,
          },
        ]
      : []),
    ...[...names.values()].sort((a, b) => a.name.localeCompare(b.name, context.locale)),
  ];
  const { plane, axes } = planeOf(
    points.map(({ row }) => row),
    channels,
    legend.length > 0 ? 30 : 10,
    context,
  );

  const { box } = plane.x;
  const room = Math.sqrt((box.width * box.height) / Math.max(1, points.length));
  const heaviest = points.reduce((most, { weight }) => Math.max(most, weight), 0);
  const largest = Math.max(3, Math.min(heaviest > 0 ? 28 : 10, room * 0.6));
  // It is the area of a point that stands for its weight.
  const diameterOf = (weight: number): number =>
    heaviest > 0 ? Math.max(3, largest * Math.sqrt(weight / heaviest)) : largest;
  const outline = { borderColor: theme.text, borderWidth: largest < 6 ? 0.75 : 1.5, opacity: 1 };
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
      show: name !== undefined && points.length <= MOST_NAMED,
      position: 'right',
      opacity: 1,
      width: 90,
      overflow: 'truncate',
      ellipsis: '…',
      formatter: ({ dataIndex }) =>
        name ? labelOf(points[dataIndex]!.row, name).replace(/\s+/g, ' ') : '',
    },
    labelLayout: { hideOverlap: true },
    data: points.map(({ row, x, y, color, weight }) => ({
      value: [x, y],
      symbolSize: diameterOf(weight),
      itemStyle: { color, ...(isSelected?.(row) && outline) },
      ...(toPixel(plane.x, x) > context.size.width - 110 && {
        label: { position: 'left' as const },
      }),
    })),
  };
  const marks = points.map(({ row, x, y, weight }) => {
    const dot = { x: toPixel(plane.x, x), y: heightOf(y, plane.y.domain, box) };
    const side = Math.max(REACH, diameterOf(weight));
    return {
      row,
      dot,
      box: { x: dot.x - side / 2, y: dot.y - side / 2, width: side, height: side },
    };
  });
  return { option: { ...axes, series: [series] }, marks, legend, plane };
}
