import type { EChartsCoreOption } from 'echarts/core';
import { clamp } from '../axis/bucket-scale';
import { labelStyle } from '../axis/label';
import type { Size } from '../mark/mark';
import { figureIn } from '../parts/figure';
import type { ChartTheme } from '../theme/read-theme';
import type { Reading } from './reading';

/** A reading in words. */
export interface GaugeText {
  readonly value: string;
  readonly min: string;
  readonly max: string;
  readonly target: string | undefined;
}

const HIDDEN = { show: false };
const BARE = {
  axisTick: HIDDEN,
  splitLine: HIDDEN,
  axisLabel: HIDDEN,
  title: HIDDEN,
  detail: HIDDEN,
};

/** Half a ring that fills up to the value, which is written inside it. */
export function drawGauge(
  { value, min, max, target }: Reading,
  text: GaugeText,
  size: Size,
  theme: ChartTheme,
): EChartsCoreOption {
  const below = theme.fontSize + 10;
  const radius = Math.max(8, Math.min(size.width / 2 - 16, size.height - below - 12));
  const [x, y] = [size.width / 2, (size.height - below + radius) / 2];
  const width = clamp(radius * 0.16, 6, 24);
  const dial = {
    ...BARE,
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

  const write = (left: number, top: number, { color, ...style }: { color: string }): object => ({
    type: 'text',
    silent: true,
    style: { ...style, x: left, y: top, fill: color, align: 'center', verticalAlign: 'bottom' },
  });
  const label = (words = ''): { color: string; text: string } => ({
    ...labelStyle(theme),
    text: words,
  });
  const reach = radius - width / 2;
  const graphic = [
    write(x, y + 2, figureIn(text.value, (radius - width) * 1.5, radius * 0.34, theme)),
    write(x, y + below, label(text.target)),
    write(x - reach, y + below, label(text.min)),
    write(x + reach, y + below, label(text.max)),
  ];
  return { series: [arc, tick], graphic };
}
