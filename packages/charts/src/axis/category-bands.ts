import { isNumeric } from '@imkit/engine';
import type { XAXisComponentOption } from 'echarts';
import type { DrawContext } from '../chart/drawing';
import type { Box } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';
import type { Band, Bands } from './bands';
import { LABEL_ROW, labelStyle, widestOf } from './label';
import type { Categories } from './series';
import { slotsOf, type Slot } from './slots';

interface LabelLayout {
  readonly width: number;
  /** How many labels to skip between two that are shown. */
  readonly interval: number;
  readonly rotate?: number;
  readonly color?: string;
}

/** A band narrower than this cuts too much from a level label, so the labels slant. */
const READABLE_WIDTH = 72;

/** Stands the categories side by side, with their labels underneath. */
export function columnBands(table: Categories, area: Box, context: DrawContext): Bands {
  const { theme } = context;
  const slots = slotsOf(table, context);
  const width = area.width / Math.max(1, slots.length);
  const widest = widestOf(
    slots.map(({ label }) => label),
    theme,
  );
  // Slanting gains no room for a digit or two, such as an hour, so those are thinned out.
  const thins =
    table.group.bucket ?? (isNumeric(table.group.type) && widest < theme.fontSize * 1.6);
  const slanted = !thins && widest + 6 > width && width < READABLE_WIDTH;
  // ECharts cuts a label that fits its width exactly.
  const whole = widest + 2;
  const labels: LabelLayout = slanted
    ? {
        width: Math.min(whole, (area.x + width / 2) * Math.SQRT2 - 10, area.height / 2),
        interval: Math.ceil((theme.fontSize * 1.6) / width) - 1,
        rotate: 45,
      }
    : thins
      ? { width: whole, interval: Math.ceil((widest + 10) / width) - 1 }
      : { width: width - 6, interval: 0 };
  const below = LABEL_ROW + (slanted ? labels.width * Math.SQRT1_2 : 0);
  const plot = { ...area, height: Math.max(1, area.height - below) };
  return {
    plot,
    bands: bandsOf(slots, (i) => ({ ...plot, x: plot.x + i * width, width })),
    axis: categoryAxis(slots, labels, theme),
  };
}

/** Lists the categories from the top, with their labels on the left as part of each band. */
export function rowBands(
  table: Categories,
  area: Box,
  context: DrawContext,
  tallest: number,
): Bands {
  const { theme, size } = context;
  const slots = slotsOf(table, context);
  const count = Math.max(1, slots.length);
  const height = Math.min(area.height / count, tallest);
  const widest = widestOf(
    slots.map(({ label }) => label),
    theme,
  );
  const width = Math.min(widest + 1, size.width * 0.52);
  const x = width + 14;
  const plot = { x, y: area.y, width: Math.max(1, area.width - x), height: height * count };
  const interval = Math.ceil((theme.fontSize + 2) / height) - 1;
  const axis = categoryAxis(slots, { width, interval, color: theme.text }, theme);
  return {
    plot,
    bands: bandsOf(slots, (i) => ({ x: 0, y: plot.y + i * height, width: size.width, height })),
    axis: { ...axis, inverse: true },
  };
}

function bandsOf(slots: readonly Slot[], boxAt: (index: number) => Box): Band[] {
  return slots.flatMap(({ key }, position) => {
    const afterGap = position > 0 && slots[position - 1]?.key === undefined;
    return key === undefined ? [] : { key, position, box: boxAt(position), afterGap };
  });
}

function categoryAxis(
  slots: readonly Slot[],
  { width, ...layout }: LabelLayout,
  theme: ChartTheme,
): XAXisComponentOption {
  const textStyle = { color: theme.text, fontWeight: 600 };
  // Cutting makes ECharts measure each label again, even one that fits.
  const isCut = slots.some(
    ({ label }, i) => i % (layout.interval + 1) === 0 && widestOf([label], theme) >= width,
  );
  return {
    type: 'category',
    // The axis knows slots by number, since two values can have the same label.
    data: slots.map(({ selected }, i) => (selected ? { value: i, textStyle } : i)),
    axisTick: { show: false },
    axisLine: { lineStyle: { color: theme.border } },
    axisLabel: {
      ...labelStyle(theme),
      ...layout,
      ...(isCut && { width, overflow: 'truncate', ellipsis: '…' }),
      formatter: (slot: string) => slots[Number(slot)]?.label.replace(/\s+/g, ' ') ?? '',
    },
  };
}
