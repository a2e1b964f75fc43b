import type { Row } from '@imkit/engine';
import type { Bar, Tint } from '../cell';
import type { ColorScaleOptions, DataBarOptions } from '../columns/column-options';

/** The least and the greatest value of a column. */
export type Extent = readonly [min: number, max: number];

const COLOR = 'var(--imkit-color-1)';
const NEGATIVE_COLOR = 'var(--imkit-negative)';

/** Whether a row adds up others, as a total or as "Other" does. */
export function isTotalRow({ $totals = [], $other = {} }: Row): boolean {
  return $totals.length > 0 || Object.keys($other).length > 0;
}

/** The extent of a column without its totals, or undefined if it has no value. */
export function extentOf(rows: readonly Row[], name: string): Extent | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const row of rows) {
    if ((row[name] ?? null) === null || isTotalRow(row)) continue;
    min = Math.min(min, Number(row[name]));
    max = Math.max(max, Number(row[name]));
  }
  return min <= max ? [min, max] : undefined;
}

/** A value's tint. Around a middle, equal distances get equal strengths of the two colours. */
export function tintOf(value: number, extent: Extent, options: ColorScaleOptions): Tint {
  const { min = extent[0], max = extent[1], color = COLOR } = options;
  const { mid = min < 0 ? 0 : min, negativeColor = NEGATIVE_COLOR } = options;
  const reach = Math.max(max - mid, mid - min);
  const distance = clamp(value, min, max) - mid;
  return {
    color: distance < 0 ? negativeColor : color,
    strength: reach > 0 ? Math.min(1, Math.abs(distance) / reach) : 0,
  };
}

/** A value's bar. It starts at zero, or at the nearer end of a range that lacks zero. */
export function barOf(value: number, extent: Extent, options: DataBarOptions): Bar | undefined {
  const { min = Math.min(0, extent[0]), max = Math.max(0, extent[1]) } = options;
  const { color = COLOR, negativeColor = NEGATIVE_COLOR } = options;
  if (max <= min) return undefined;
  const position = (of: number): number => (clamp(of, min, max) - min) / (max - min);
  const [zero, end] = [position(0), position(value)];
  return {
    start: Math.min(zero, end),
    length: Math.abs(end - zero),
    color: value < 0 ? negativeColor : color,
  };
}

function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
