import { color } from 'echarts/core';
import type { DrawContext } from '../chart/drawing';
import { inkOn } from '../heat-map/ramp';
import { allParts, type Part, type Whole } from './part';

/** How a part looks. */
export interface Paint {
  readonly fill: string;
  /** The colour of text on the fill. */
  readonly ink: string;
  /** Selected parts are outlined, so that a selection does not depend on colour. */
  readonly outlined: boolean;
}

/** How far each ring or nested tile leans from its parent's colour towards the surface. */
const TINT = 0.22;
const FADE = 0.72;

/** Gives each part the colour of its top category, paler with depth and away from a selection. */
export function painter({ groups }: Whole, context: DrawContext): (part: Part) => Paint {
  const { theme, colorOf, isSelected } = context;
  return (part) => {
    const isFaded = isSelected && !allParts([part]).some(({ row }) => isSelected(row));
    const lean = isFaded ? FADE : Math.min(0.6, groups.indexOf(part.group) * TINT);
    const fill = color.lerp(lean, [colorOf(part.row, groups[0]!), theme.surface]);
    return { fill, ink: inkOn(fill, theme), outlined: isSelected?.(part.row) ?? false };
  };
}

/** The style of an ECharts sector. */
export function sectorStyle({ fill, outlined }: Paint, { theme }: DrawContext): object {
  return {
    color: fill,
    borderColor: outlined ? theme.text : theme.surface,
    borderWidth: outlined ? 2 : 1,
    borderJoin: 'round',
  };
}
