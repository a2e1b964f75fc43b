import type { ResultColumn, Row } from '@imkit/engine';
import { color } from 'echarts/core';
import { categoryColor, categoryOf, colorAt, variantOf, type Mix } from './palette';
import type { ChartTheme } from './read-theme';

/** The colour of a row's category in the given groups. */
export type ColorOf = (row: Row, groups: ResultColumn | readonly ResultColumn[]) => string;

const mix: Mix = (from, to, amount) => color.lerp(amount, [from, to]);

/** The palette colour at an index. Past its end, the palette repeats lighter and then darker. */
export function paletteColor(theme: ChartTheme, index: number): string {
  return colorAt(index, theme, mix);
}

/** A variant of a colour: unchanged for cycle 0, lighter for 1, darker for 2, and so on. */
export function shade(base: string, cycle: number, theme: ChartTheme): string {
  return variantOf(base, cycle, theme, mix);
}

/** The colours of a dashboard's categories. */
export function categoryColors(dashboard: object, theme: ChartTheme): ColorOf {
  return (row, groups) => categoryColor(categoryOf(dashboard, row, [groups].flat()), theme, mix);
}
