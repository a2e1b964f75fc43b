import { color } from 'echarts/core';
import type { DrawContext } from '../chart/drawing';
import { textColorOn } from '../heat-map/ramp';
import { allParts, type Part, type PartTree } from './part';

/** The colours and outline of a part. */
export interface PartStyle {
  readonly fill: string;
  /** The colour of text on the fill. */
  readonly textColor: string;
  /** Selected parts are outlined, so that a selection does not depend on colour. */
  readonly outlined: boolean;
}

/** How much each level of nesting is blended towards the surface colour. */
const TINT = 0.22;
const FADE = 0.72;

/** Styles each part in its top-level category's colour, paler if it is nested or not selected. */
export function createPartStyler(
  { groups }: PartTree,
  context: DrawContext,
): (part: Part) => PartStyle {
  const { theme, colorOf, fixedColorOf, isSelected } = context;
  return (part) => {
    const isFaded = isSelected && !allParts([part]).some(({ row }) => isSelected(row));
    const fixed = fixedColorOf?.(part.group, part.row);
    const tint = fixed ? 0 : Math.min(0.6, groups.indexOf(part.group) * TINT);
    const blend = isFaded ? FADE : tint;
    const fill = color.lerp(blend, [fixed ?? colorOf(part.row, groups[0]!), theme.surface]);
    return { fill, textColor: textColorOn(fill, theme), outlined: isSelected?.(part.row) ?? false };
  };
}

/** The style of an ECharts sector. */
export function sectorStyle({ fill, outlined }: PartStyle, { theme }: DrawContext): object {
  return {
    color: fill,
    borderColor: outlined ? theme.text : theme.surface,
    borderWidth: outlined ? 2 : 1,
    borderJoin: 'round',
  };
}
