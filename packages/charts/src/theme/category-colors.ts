import type { Row } from '@imkit/engine';
import { color } from 'echarts/core';
import { createColorOf, type ColorOf } from './chart-colors';
import { colorAt, variantOf, type Mix } from './palette';
import type { ChartTheme } from './read-theme';
import type { FixedColorOf } from './value-colors';

const mix: Mix = (from, to, amount) => color.lerp(amount, [from, to]);

/** The palette colour at an index. Past its end, the palette repeats lighter and then darker. */
export function paletteColor(theme: ChartTheme, index: number): string {
  return colorAt(index, theme, mix);
}

/** A variant of a colour: unchanged for cycle 0, lighter for 1, darker for 2, and so on. */
export function shade(base: string, cycle: number, theme: ChartTheme): string {
  return variantOf(base, cycle, theme, mix);
}

/** The colours of the categories in a chart's rows. */
export function categoryColors(
  dashboard: object,
  theme: ChartTheme,
  rows: readonly Row[] = [],
  fixedColorOf?: FixedColorOf,
): ColorOf {
  return createColorOf(dashboard, theme, mix, rows, fixedColorOf);
}
