import { format } from 'echarts/core';
import type { ChartTheme } from '../theme/read-theme';
import { createMemo } from './memo';

/** The height of the row of labels under a plot. */
export const LABEL_ROW = 22;

/** Beyond this many labels, the first ones stand for the rest. */
const SAMPLE = 60;

const widthMemo = /* @__PURE__ */ createMemo<number>();

/** The width of the widest label, in bold so that a selected one fits too. */
export function widestOf(labels: readonly string[], { fontSize, fontFamily }: ChartTheme): number {
  const font = `600 ${fontSize}px ${fontFamily}`;
  const widths = labels
    .slice(0, SAMPLE)
    .map((label) => widthMemo(`${font}\n${label}`, () => format.getTextRect(label, font).width));
  return Math.ceil(Math.max(0, ...widths));
}

/** How labels are lettered. ECharts would guess the line height from a glyph that a system may lack. */
export function labelStyle({ muted, fontFamily, fontSize }: ChartTheme): {
  color: string;
  fontFamily: string;
  fontSize: number;
  lineHeight: number;
} {
  return { color: muted, fontFamily, fontSize, lineHeight: fontSize };
}

/** The least of 1, 2, 5, 10, 20, 50 and so on, in any magnitude, that is not below a number. */
export function roundUp(number: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(number));
  return magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= number) ?? 10);
}
