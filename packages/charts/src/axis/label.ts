import { format } from 'echarts/core';
import type { ChartTheme } from '../theme/read-theme';
import { createCache } from './cache';

/** The height of the row of labels under a plot. */
export const LABEL_ROW_HEIGHT = 22;

/** Only this many labels are measured, as a sample of the rest. */
const MAX_MEASURED_LABELS = 60;

const widthCache = /* @__PURE__ */ createCache<number>();

/** The width in pixels of the widest label. It is measured in bold, so that a selected one fits. */
export function maxLabelWidth(
  labels: readonly string[],
  { fontSize, fontFamily }: ChartTheme,
): number {
  const font = `600 ${fontSize}px ${fontFamily}`;
  const widths = labels
    .slice(0, MAX_MEASURED_LABELS)
    .map((label) => widthCache(`${font}\n${label}`, () => format.getTextRect(label, font).width));
  return Math.ceil(Math.max(0, ...widths));
}

/**
 * The text style of labels. The line height is explicit, because ECharts would estimate it from a
 * glyph that the system's fonts may lack.
 */
export function labelStyle({ muted, fontFamily, fontSize }: ChartTheme): {
  color: string;
  fontFamily: string;
  fontSize: number;
  lineHeight: number;
} {
  return { color: muted, fontFamily, fontSize, lineHeight: fontSize };
}
