import type { Span } from '../../axis/bucket-scale';
import type { LayerOptions, MapColor } from './layer-options';

/** CSS colours, spread evenly over a range of values. */
export interface ColorScale {
  readonly colors: readonly string[];
  /** Undefined where there is nothing to colour by, and the last colour serves for all. */
  readonly range: Span | undefined;
}

/** The usual hue of shapes, and that of the points above them. */
export const COOL = 'var(--imkit-color-1)';
export const WARM = 'var(--imkit-color-3)';

/** Two of the theme's eight swatches are needed for the shape of the level above. */
const MOST_COLORS = 6;

/** Expands the shorthands of `color`. */
export function toMapColor(color: LayerOptions['color'] = {}): MapColor {
  return typeof color === 'string' || 'length' in color ? { palette: color } : color;
}

/** The least and the greatest of some amounts, if there are any. */
export function rangeOf(amounts: readonly (number | null)[]): Span | undefined {
  const sorted = amounts.filter((amount) => amount !== null).sort((a, b) => a - b);
  return sorted.length > 0 ? [sorted[0]!, sorted.at(-1)!] : undefined;
}

/** From pale to strong. Values on both sides of zero get two hues that meet there. */
export function colorScale(
  { palette, range: fixed }: MapColor,
  found: Span | undefined,
  usual: string,
): ColorScale {
  const range = fixed ?? found;
  const [hue = usual, ...others] = [palette ?? []].flat().slice(0, MOST_COLORS);
  if (others.length > 0) return { colors: [hue, ...others], range };
  if (!found || fixed || found[0] >= 0 || found[1] <= 0) return { colors: [pale(hue), hue], range };
  const reach = Math.max(-found[0], found[1]);
  const colors = [hue === WARM ? COOL : WARM, pale('var(--imkit-muted)'), hue];
  return { colors, range: [-reach, reach] };
}

function pale(color: string): string {
  return `color-mix(in srgb, ${color} 18%, var(--imkit-surface))`;
}
