import { rowKind, type ResultColumn, type Row } from '@imkit/engine';
import { color } from 'echarts/core';
import type { ChartTheme } from './read-theme';

/** The colour of a row's category in the given groups. */
export type ColorOf = (row: Row, groups: ResultColumn | readonly ResultColumn[]) => string;

/** The palette index of each category drawn so far, by dashboard and then by field label. */
const indexesByDashboard = new WeakMap<object, Map<string, Map<string, number>>>();

/** The blend for each cycle through the palette: towards the surface, or if negative the text. */
const CYCLE_BLENDS = [0, 0.45, -0.4];

/** The palette colour at an index. Past its end, the palette repeats lighter and then darker. */
export function paletteColor(theme: ChartTheme, index: number): string {
  const { palette } = theme;
  return shade(palette[index % palette.length]!, Math.floor(index / palette.length), theme);
}

/** A variant of a colour: unchanged for cycle 0, lighter for 1, darker for 2, and so on. */
export function shade(base: string, cycle: number, { surface, text }: ChartTheme): string {
  const blend = CYCLE_BLENDS[cycle % CYCLE_BLENDS.length]!;
  return blend === 0 ? base : color.lerp(Math.abs(blend), [base, blend > 0 ? surface : text]);
}

/**
 * Gives a category the next free colour when it is first drawn, and the same one from then on in
 * all of a dashboard's charts. Fields are matched by label, as filters are. "Other" is grey.
 */
export function categoryColors(dashboard: object, theme: ChartTheme): ColorOf {
  const fields = indexesByDashboard.get(dashboard) ?? new Map<string, Map<string, number>>();
  indexesByDashboard.set(dashboard, fields);
  return (row, given) => {
    const groups = [given].flat();
    const kinds = groups.map(({ name }) => rowKind(row, name));
    if (kinds.every((kind) => kind === 'total')) return theme.muted;
    if (!kinds.includes('member')) return color.lerp(0.45, [theme.muted, theme.surface]);
    const field = JSON.stringify(groups.map(({ label, bucket }) => [label, bucket]));
    const indexes = fields.get(field) ?? new Map<string, number>();
    const category = JSON.stringify(groups.map(({ name }, i) => [kinds[i], row[name]]));
    const index = indexes.get(category) ?? indexes.size;
    fields.set(field, indexes.set(category, index));
    return paletteColor(theme, index);
  };
}
