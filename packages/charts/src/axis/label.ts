import { shortenAll } from '@imkit/frame';
import { format } from 'echarts/core';
import type { ChartTheme } from '../theme/read-theme';
import { createCache } from './cache';

/** The height of the row of labels under a plot. */
export const LABEL_ROW_HEIGHT = 22;

/** Of more labels than this, only the longest are measured. */
const MAX_MEASURED_LABELS = 60;

const widthCache = /* @__PURE__ */ createCache<number>();
const shortenedCache = /* @__PURE__ */ createCache<readonly string[]>();

/** The width in pixels of the widest label. The default weight is bold, so that a selected one fits. */
export function maxLabelWidth(
  labels: readonly string[],
  { fontSize, fontFamily }: ChartTheme,
  weight = 600,
): number {
  const font = `${weight} ${fontSize}px ${fontFamily}`;
  const longest =
    labels.length > MAX_MEASURED_LABELS ? labels.toSorted((a, b) => b.length - a.length) : labels;
  const widths = longest
    .slice(0, MAX_MEASURED_LABELS)
    .map((label) => widthCache(`${font}\n${label}`, () => format.getTextRect(label, font).width));
  return Math.ceil(Math.max(0, ...widths));
}

/**
 * Fits labels on one line of a width in pixels, or of one width each. Different labels stay
 * different, and no cut falls inside a grapheme, or inside a number that has room.
 */
export function shortenLabels(
  labels: readonly string[],
  width: number | readonly number[],
  theme: ChartTheme,
): readonly string[] {
  const widths = labels.map((_, i) => Math.floor(typeof width === 'number' ? width : width[i]!));
  const lines = labels.map((label) => label.replace(/[^\S\u00a0\u202f]+/g, ' '));
  const fits = (text: string, i: number): boolean => maxLabelWidth([text], theme) <= widths[i]!;
  if (lines.every(fits)) return lines;
  const key = JSON.stringify([theme.fontSize, theme.fontFamily, widths, lines]);
  return shortenedCache(key, () => shortenAll(lines, fits));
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
