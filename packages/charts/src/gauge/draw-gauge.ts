import type { EChartsCoreOption } from 'echarts/core';
import { clamp } from '../axis/bucket-scale';
import { labelStyle, maxLabelWidth } from '../axis/label';
import type { Size } from '../mark/mark';
import { fitHeadline } from '../parts/headline';
import type { ChartTheme } from '../theme/read-theme';
import type { GaugeReading } from './reading';

/** The formatted numbers of a gauge. */
export interface GaugeText {
  readonly value: string;
  /** The abbreviations of the value and the target, for when they do not fit. */
  readonly shortValue: string;
  readonly shortTarget: string | undefined;
  readonly min: string;
  readonly max: string;
  readonly target: string | undefined;
}

const HIDDEN = { show: false };
const NO_DECORATIONS = {
  axisTick: HIDDEN,
  splitLine: HIDDEN,
  axisLabel: HIDDEN,
  title: HIDDEN,
  detail: HIDDEN,
};

/** Draws a half ring that is filled up to the value, with the value written inside it. */
export function drawGauge(
  { value, min, max, target }: GaugeReading,
  text: GaugeText,
  size: Size,
  theme: ChartTheme,
): EChartsCoreOption {
  const row = theme.fontSize + 10;
  const radiusAbove = (below: number): number =>
    Math.max(8, Math.min(size.width / 2 - 16, size.height - below - 12));
  const endWidth = maxLabelWidth([text.min, text.max], theme);
  const targetWidth = maxLabelWidth([text.target ?? ''], theme);
  // A target that would touch the labels of the ends gets a line of its own.
  const isCrowded = targetWidth > 0 && targetWidth / 2 + endWidth + 8 > radiusAbove(row);
  const below = isCrowded ? row + theme.fontSize + 4 : row;
  const radius = radiusAbove(below);
  const [x, y] = [size.width / 2, (size.height - below + radius) / 2];
  const width = clamp(radius * 0.16, 6, 24);
  const dial = {
    ...NO_DECORATIONS,
    type: 'gauge',
    silent: true,
    center: [x, y],
    radius,
    startAngle: 180,
    endAngle: 0,
    min,
    max,
  };
  const arc = {
    ...dial,
    pointer: HIDDEN,
    axisLine: { lineStyle: { width, color: [[1, theme.border]] } },
    progress: { show: true, width, itemStyle: { color: theme.palette[0] } },
    data: [clamp(value ?? min, min, max)],
  };
  const tick = {
    ...dial,
    z: 3,
    axisLine: HIDDEN,
    pointer: {
      icon: 'rect',
      width: 3,
      length: width + 8,
      offsetCenter: [0, width + 4 - radius],
      itemStyle: { color: theme.text },
    },
    data: target === null ? [] : [clamp(target, min, max)],
  };

  const textAt = (left: number, top: number, { color, ...style }: { color: string }): object => ({
    type: 'text',
    silent: true,
    style: { ...style, x: left, y: top, fill: color, align: 'center', verticalAlign: 'bottom' },
  });
  const label = (content = ''): { color: string; text: string } => ({
    ...labelStyle(theme),
    text: content,
  });
  const endOffset = Math.min(
    Math.max(radius - width / 2, endWidth / 2 + 4),
    (size.width - endWidth) / 2,
  );
  const graphic = [
    textAt(
      x,
      y + 2,
      fitHeadline([text.value, text.shortValue], (radius - width) * 1.5, radius * 0.34, theme),
    ),
    textAt(x, y + below, label(targetWidth > size.width ? text.shortTarget : text.target)),
    textAt(x - endOffset, y + row, label(text.min)),
    textAt(x + endOffset, y + row, label(text.max)),
  ];
  return { series: [arc, tick], graphic };
}
