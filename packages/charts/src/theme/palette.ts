import { rowKind, type ResultColumn, type Row } from '@imkit/engine';
import type { ChartTheme } from './read-theme';

/**
 * Blends one colour towards another, by an amount from 0 to 1. It is a parameter, so that a chart
 * from another library gets the palette without loading ECharts.
 */
export type Mix = (from: string, to: string, amount: number) => string;

/** A category's index in the palette, or the kind of a row that has none. */
type Category = number | 'total' | 'other';

/** The palette index of each category drawn so far, by dashboard and then by field label. */
const indexesByDashboard = new WeakMap<object, Map<string, Map<string, number>>>();

/** The blend for each cycle through the palette: towards the surface, or if negative the text. */
const CYCLE_BLENDS = [0, 0.45, -0.4];

/**
 * Gives a category the next free index when it is first drawn, and the same one from then on in
 * all of a dashboard's charts. Fields are matched by label, as filters are.
 */
export function categoryOf(dashboard: object, row: Row, groups: readonly ResultColumn[]): Category {
  const kinds = groups.map(({ name }) => rowKind(row, name));
  if (kinds.every((kind) => kind === 'total')) return 'total';
  if (!kinds.includes('member')) return 'other';
  const fields = indexesByDashboard.get(dashboard) ?? new Map<string, Map<string, number>>();
  const field = JSON.stringify(groups.map(({ label, bucket }) => [label, bucket]));
  const indexes = fields.get(field) ?? new Map<string, number>();
  const category = JSON.stringify(groups.map(({ name }, i) => [kinds[i], row[name]]));
  const index = indexes.get(category) ?? indexes.size;
  indexesByDashboard.set(dashboard, fields.set(field, indexes.set(category, index)));
  return index;
}

/** The colour of a category. Totals and "Other" are grey. */
export function categoryColor(category: Category, theme: ChartTheme, mix: Mix): string {
  if (category === 'total') return theme.muted;
  if (category === 'other') return mix(theme.muted, theme.surface, 0.45);
  return colorAt(category, theme, mix);
}

/** The colour at an index of the palette, which repeats in its variants. */
export function colorAt(index: number, theme: ChartTheme, mix: Mix): string {
  const { palette } = theme;
  return variantOf(
    palette[index % palette.length]!,
    Math.floor(index / palette.length),
    theme,
    mix,
  );
}

/** A colour as it is in a cycle through the palette. */
export function variantOf(base: string, cycle: number, theme: ChartTheme, mix: Mix): string {
  const blend = CYCLE_BLENDS[cycle % CYCLE_BLENDS.length]!;
  return blend === 0 ? base : mix(base, blend > 0 ? theme.surface : theme.text, Math.abs(blend));
}
