import { isNumeric, isTime } from '@imkit/engine';
import type { XAXisComponentOption } from 'echarts';
import type { DrawContext } from '../chart/drawing';
import type { Box } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';
import type { Band, Bands } from './bands';
import { LABEL_ROW_HEIGHT, labelStyle, maxLabelWidth, shortenLabels } from './label';
import { isValueKey } from './key';
import type { Categories } from './series';
import { slotsOf, type Slot } from './slots';

interface LabelLayout {
  readonly width: number;
  /** The room of the label at an index, where that is less than `width`. */
  readonly roomAt?: (index: number) => number;
  /** How many labels to skip between two that are shown. */
  readonly interval: number;
  readonly rotate?: number;
  readonly fontSize?: number;
  readonly color?: string;
}

/**
 * In a band narrower than this, a horizontal label would be truncated too much, so it is rotated.
 */
const MIN_UNROTATED_WIDTH = 72;
/** Crowded labels shrink to this size before any is skipped. */
const MIN_FONT_SIZE = 9;

/** Lays out the categories from left to right, with their labels below the plot. */
export function columnBands(table: Categories, area: Box, context: DrawContext): Bands {
  const { theme } = context;
  const slots = slotsOf(table, context);
  const width = area.width / Math.max(1, slots.length);
  const labels = columnLabels(table, slots, area, theme);
  const below = labels.rotate
    ? labels.width * Math.sin((labels.rotate * Math.PI) / 180) +
      (labels.rotate === 90 ? 10 : LABEL_ROW_HEIGHT)
    : LABEL_ROW_HEIGHT;
  const plot = { ...area, height: Math.max(1, area.height - below) };
  return {
    plot,
    bands: bandsOf(slots, (i) => ({ ...plot, x: plot.x + i * width, width })),
    axis: categoryAxis(slots, labels, theme),
  };
}

/** Names every band if it can: with level labels, then slanted ones, and then upright ones. */
function columnLabels(
  table: Categories,
  slots: readonly Slot[],
  area: Box,
  theme: ChartTheme,
): LabelLayout {
  const width = area.width / Math.max(1, slots.length);
  const widest = maxLabelWidth(
    slots.map(({ label }) => label),
    theme,
  );
  // Rotation saves no space for one or two digits, such as an hour.
  const isShort = isNumeric(table.group.type) && widest < theme.fontSize * 1.6;
  // A reader can tell the skipped labels of a sequence from their neighbours.
  if ((table.group.bucket ?? isShort) && (isSequence(table) || width < MIN_FONT_SIZE))
    return { width: widest, interval: Math.ceil((widest + 10) / width) - 1 };
  if (widest + (isShort ? 1 : 6) <= width) return { width: widest, interval: 0 };
  const mayCut = canCut(table);
  if (mayCut && width >= MIN_UNROTATED_WIDTH) return { width: width - 6, interval: 0 };

  // The chart's left edge limits the first few slanted labels.
  const roomAt = (index: number): number =>
    Math.min((area.x + width * (index + 0.5)) * Math.SQRT2 - 10, area.height / 2);
  const interval = Math.ceil((theme.fontSize * 1.6) / width) - 1;
  const namesAll = width >= MIN_FONT_SIZE;
  if ((interval === 0 || !namesAll) && (mayCut || widest <= roomAt(0)))
    return { width: Math.min(widest, roomAt(slots.length - 1)), roomAt, interval, rotate: 45 };
  return {
    width: mayCut ? Math.min(widest, area.height * 0.4) : widest,
    rotate: 90,
    ...(namesAll
      ? { interval: 0, fontSize: Math.min(theme.fontSize, Math.floor(width)) }
      : { interval }),
  };
}

/** A number or a time that lacks a digit would read as another one. */
function canCut({ group: { type } }: Categories): boolean {
  return !isNumeric(type) && !isTime(type);
}

function isSequence({ keys }: Categories): boolean {
  const values = keys.filter(isValueKey);
  const rises = values.slice(1).map((value, i) => value > values[i]!);
  return rises.every((each) => each === rises[0]);
}

/** Lays out the categories from top to bottom. Each band includes its label on the left. */
export function rowBands(
  table: Categories,
  area: Box,
  context: DrawContext,
  maxHeight = Infinity,
): Bands {
  const { theme, size } = context;
  const slots = slotsOf(table, context);
  const count = Math.max(1, slots.length);
  // The label of a thin band is taller than it, and must not cross the chart's edge.
  const margin = area.height / count < MIN_FONT_SIZE + 1 ? theme.fontSize / 2 : 0;
  const height = Math.min(Math.max(1, area.height - 2 * margin) / count, maxHeight);
  const widest = maxLabelWidth(
    slots.map(({ label }) => label),
    theme,
  );
  const width = Math.min(widest + 1, canCut(table) ? size.width * 0.52 : Infinity);
  const x = width + 14;
  const plot = {
    x,
    y: area.y + margin,
    width: Math.max(1, area.width - x),
    height: height * count,
  };
  const fit =
    height >= MIN_FONT_SIZE + 1
      ? { interval: 0, fontSize: Math.min(theme.fontSize, Math.floor(height - 1)) }
      : { interval: Math.ceil((theme.fontSize + 2) / height) - 1 };
  const axis = categoryAxis(slots, { width, ...fit, color: theme.text }, theme);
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
  { width, roomAt, ...layout }: LabelLayout,
  theme: ChartTheme,
): XAXisComponentOption {
  const textStyle = { color: theme.text, fontWeight: 600 };
  const { interval, fontSize = theme.fontSize } = layout;
  const stride = interval + 1;
  const shown = slots.flatMap(({ label }, i) => (i % stride === 0 ? label : []));
  const labels = shortenLabels(shown, roomAt ? shown.map((_, i) => roomAt(i * stride)) : width, {
    ...theme,
    fontSize,
  });
  return {
    type: 'category',
    // The axis identifies slots by index, since two values can have the same label.
    data: slots.map(({ selected }, i) => (selected ? { value: i, textStyle } : i)),
    axisTick: { show: false },
    axisLine: { lineStyle: { color: theme.border } },
    axisLabel: {
      ...labelStyle({ ...theme, fontSize }),
      ...layout,
      formatter: (slot: string) =>
        labels[Number(slot) / stride] ?? slots[Number(slot)]?.label ?? '',
    },
  };
}
