import { rowKind, type ResultColumn, type Row } from '@imkit/engine';
import { colorAt, type Mix } from './palette';
import { assignSlots } from './palette-slots';
import type { ChartTheme } from './read-theme';
import type { FixedColorOf } from './value-colors';

/**
 * The colour of a row's category in the given groups. The first call for those groups colours all
 * the categories in `among`, so that they differ. Its default is the rows of the result.
 */
export type ColorOf = (
  row: Row,
  groups: ResultColumn | readonly ResultColumn[],
  among?: readonly Row[],
) => string;

/** The slot of the palette's light grey, which looks like "Other". */
const LIGHT_GREY_SLOT = 15;

/** Makes the `ColorOf` for one drawing. Fields are matched by label across charts, as filters are. */
export function createColorOf(
  dashboard: object,
  theme: ChartTheme,
  mix: Mix,
  rows: readonly Row[],
  fixedColorOf: FixedColorOf | undefined,
): ColorOf {
  const colorsByField = new Map<string, Map<string, string>>();
  const taken = new Set<number>();

  /** The colour of a total, of "Other" or of a value whose colour is fixed. */
  function presetColor(row: Row, groups: readonly ResultColumn[]): string | undefined {
    const kinds = groups.map(({ name }) => rowKind(row, name));
    if (kinds.every((kind) => kind === 'total')) return theme.muted;
    if (kinds.includes('member'))
      return groups.length === 1 ? fixedColorOf?.(groups[0]!, row) : undefined;
    taken.add(LIGHT_GREY_SLOT);
    return mix(theme.muted, theme.surface, 0.45);
  }

  return (row, given, among = rows) => {
    const groups = [given].flat();
    const field = JSON.stringify(groups.map(({ label, bucket }) => [label, bucket]));
    const categoryOf = (each: Row): string =>
      JSON.stringify(groups.map(({ name }) => [rowKind(each, name), each[name]]));
    const colors = colorsByField.get(field) ?? new Map<string, string>();
    const known = colors.get(categoryOf(row));
    if (known !== undefined) return known;

    const pending = new Set<string>();
    for (const each of colors.size > 0 ? [row] : [...among, row]) {
      const preset = presetColor(each, groups);
      if (preset === undefined) pending.add(categoryOf(each));
      else colors.set(categoryOf(each), preset);
      if (preset && theme.palette.includes(preset)) taken.add(theme.palette.indexOf(preset));
    }
    for (const [category, slot] of assignSlots(dashboard, field, [...pending], taken))
      colors.set(category, colorAt(slot, theme, mix));
    colorsByField.set(field, colors);
    return colors.get(categoryOf(row))!;
  };
}
