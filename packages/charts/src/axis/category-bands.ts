import { isNumeric } from '@imkit/engine';
import type { XAXisComponentOption } from 'echarts';
import type { DrawContext } from '../chart/drawing';
import type { Box } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';
import type { Band, Bands } from './bands';
import { LABEL_ROW_HEIGHT, labelStyle, maxLabelWidth } from './label';
import type { Categories } from './series';
import { slotsOf, type Slot } from './slots';

interface LabelLayout {
  readonly width: number;
  /** How many labels to skip between two that are shown. */
  readonly interval: number;
  readonly rotate?: number;
  readonly color?: string;
}

/**
 * In a band narrower than this, a horizontal label would be truncated too much, so it is rotated.
 */
const MIN_UNROTATED_WIDTH = 72;

/** Lays out the categories from left to right, with their labels below the plot. */
export function columnBands(table: Categories, area: Box, context: DrawContext): Bands {
  const { theme } = context;
  const slots = slotsOf(table, context);
  const width = area.width / Math.max(1, slots.length);
  const widest = maxLabelWidth(
    slots.map(({ label }) => label),
    theme,
  );
  // Rotation saves no space for one or two digits, such as an hour, so some labels are skipped.
  const skipsLabels =
    table.group.bucket ?? (isNumeric(table.group.type) && widest < theme.fontSize * 1.6);
  const isRotated = !skipsLabels && widest + 6 > width && width < MIN_UNROTATED_WIDTH;
  // ECharts truncates a label that fits its width exactly, so this adds a margin.
  const fullWidth = widest + 2;
  const labels: LabelLayout = isRotated
    ? {
        width: Math.min(fullWidth, (area.x + width / 2) * Math.SQRT2 - 10, area.height / 2),
        interval: Math.ceil((theme.fontSize * 1.6) / width) - 1,
        rotate: 45,
      }
    : skipsLabels
      ? { width: fullWidth, interval: Math.ceil((widest + 10) / width) - 1 }
      : { width: width - 6, interval: 0 };
  const below = LABEL_ROW_HEIGHT + (isRotated ? labels.width * Math.SQRT1_2 : 0);
  const plot = { ...area, height: Math.max(1, area.height - below) };
  return {
    plot,
    bands: bandsOf(slots, (i) => ({ ...plot, x: plot.x + i * width, width })),
    axis: categoryAxis(slots, labels, theme),
  };
}

/** Lays out the categories from top to bottom. Each band includes its label on the left. */
export function rowBands(
  table: Categories,
  area: Box,
  context: DrawContext,
  maxHeight: number,
): Bands {
  const { theme, size } = context;
  const slots = slotsOf(table, context);
  const count = Math.max(1, slots.length);
  const height = Math.min(area.height / count, maxHeight);
  const widest = maxLabelWidth(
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
  // Truncation makes ECharts measure every label again, so it is enabled only when needed.
  const isTruncated = slots.some(
    ({ label }, i) => i % (layout.interval + 1) === 0 && maxLabelWidth([label], theme) >= width,
  );
  return {
    type: 'category',
    // The axis identifies slots by index, since two values can have the same label.
    data: slots.map(({ selected }, i) => (selected ? { value: i, textStyle } : i)),
    axisTick: { show: false },
    axisLine: { lineStyle: { color: theme.border } },
    axisLabel: {
      ...labelStyle(theme),
      ...layout,
      ...(isTruncated && { width, overflow: 'truncate', ellipsis: '…' }),
      formatter: (slot: string) => slots[Number(slot)]?.label.replace(/\s+/g, ' ') ?? '',
    },
  };
}
