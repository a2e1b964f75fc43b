import type { ResultColumn, Row } from '@imkit/engine';
import type { DrawContext } from '../chart/drawing';
import { paletteColor, shade } from './category-colors';

/**
 * The colour of each measure, for each of the rows that stand for the members of `groups`. A
 * member's further measures are shades of its colour, unless another series has that shade.
 */
export function seriesColors(
  members: readonly Row[],
  groups: readonly ResultColumn[],
  measures: readonly ResultColumn[],
  { theme, colorOf, fixedColorOf }: DrawContext,
): string[][] {
  const isSplit = groups.length > 0;
  const given = members.map((row) =>
    measures.map((measure, i) => {
      if (!isSplit) return fixedColorOf?.(measure);
      return i === 0 ? colorOf(row, groups, members) : undefined;
    }),
  );
  const used = new Set(given.flat());
  let spare = 0;
  const claim = (wanted: string): string => {
    let color = wanted;
    // A palette of equal colours never has a free one, so the search is bounded.
    while (used.has(color) && spare <= 2 * used.size) color = paletteColor(theme, spare++);
    used.add(color);
    return color;
  };
  return given.map((colors) =>
    colors.map((color, i) => {
      if (color !== undefined) return color;
      if (isSplit) return claim(shade(colors[0]!, i, theme));
      // The `color` prop may repeat a colour on purpose, so only a fixed one displaces it.
      const own = paletteColor(theme, i);
      return colors.some(Boolean) ? claim(own) : own;
    }),
  );
}
