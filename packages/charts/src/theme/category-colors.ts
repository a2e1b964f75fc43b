import { rowKind, type ResultColumn, type Row } from '@imkit/engine';
import { color } from 'echarts/core';
import type { ChartTheme } from './read-theme';

/** The colour of what a row is in some groups. */
export type ColorOf = (row: Row, groups: ResultColumn | readonly ResultColumn[]) => string;

/** For each field's label, the place in the palette of each category that a dashboard has drawn. */
const placesByDashboard = new WeakMap<object, Map<string, Map<string, number>>>();

/** How far each lap of the palette leans towards the surface, or below zero towards the text. */
const LAPS = [0, 0.45, -0.4];

/** The colour at a place in the palette, which goes round in lighter and darker laps. */
export function paletteColor(theme: ChartTheme, place: number): string {
  const { palette } = theme;
  return shade(palette[place % palette.length]!, Math.floor(place / palette.length), theme);
}

/** A colour as it is, then lighter, then darker, by turns. */
export function shade(base: string, lap: number, { surface, text }: ChartTheme): string {
  const lean = LAPS[lap % LAPS.length]!;
  return lean === 0 ? base : color.lerp(Math.abs(lean), [base, lean > 0 ? surface : text]);
}

/**
 * Gives a category the next free colour when it is first drawn, and the same one from then on in
 * all of a dashboard's charts. Fields are matched by label, as filters are. "Other" is grey.
 */
export function categoryColors(dashboard: object, theme: ChartTheme): ColorOf {
  const fields = placesByDashboard.get(dashboard) ?? new Map<string, Map<string, number>>();
  placesByDashboard.set(dashboard, fields);
  return (row, given) => {
    const groups = [given].flat();
    const kinds = groups.map(({ name }) => rowKind(row, name));
    if (kinds.every((kind) => kind === 'total')) return theme.muted;
    if (!kinds.includes('member')) return color.lerp(0.45, [theme.muted, theme.surface]);
    const field = JSON.stringify(groups.map(({ label, bucket }) => [label, bucket]));
    const places = fields.get(field) ?? new Map<string, number>();
    const category = JSON.stringify(groups.map(({ name }, i) => [kinds[i], row[name]]));
    const place = places.get(category) ?? places.size;
    fields.set(field, places.set(category, place));
    return paletteColor(theme, place);
  };
}
