import { extent } from 'd3-array';
import type { Span } from '../../axis/bucket-scale';
import type { LayerOptions, MapColor } from './layer-options';

/** CSS colours, spread evenly over a range of values. */
export interface ColorScale {
  readonly colors: readonly string[];
  /** Undefined if there are no values to colour by. Every mark then gets the last colour. */
  readonly range: Span | undefined;
}

/** The default colours of shape layers and of point layers. */
export const SHAPE_COLOR = 'var(--imkit-color-1)';
export const POINT_COLOR = 'var(--imkit-color-3)';

/** The palette has eight swatches, and `prevShape` uses two. */
const MAX_COLORS = 6;

/** Expands the shorthands of `color`. */
export function toMapColor(color: LayerOptions['color'] = {}): MapColor {
  return typeof color === 'string' || 'length' in color ? { palette: color } : color;
}

/** The minimum and maximum of the non-null values, if there are any. */
export function rangeOf(amounts: readonly (number | null)[]): Span | undefined {
  const [min, max] = extent(amounts, (amount) => amount);
  return min === undefined ? undefined : [min, max];
}

/** A sequential scale from pale to strong, or a diverging one around zero if signs are mixed. */
export function colorScale(
  { palette, range: fixed }: MapColor,
  dataRange: Span | undefined,
  defaultColor: string,
): ColorScale {
  const range = fixed ?? dataRange;
  const [hue = defaultColor, ...others] = [palette ?? []].flat().slice(0, MAX_COLORS);
  if (others.length > 0) return { colors: [hue, ...others], range };
  if (!dataRange || fixed || dataRange[0] >= 0 || dataRange[1] <= 0)
    return { colors: [pale(hue), hue], range };
  const maxAbs = Math.max(-dataRange[0], dataRange[1]);
  const colors = [hue === POINT_COLOR ? SHAPE_COLOR : POINT_COLOR, pale('var(--imkit-muted)'), hue];
  return { colors, range: [-maxAbs, maxAbs] };
}

function pale(color: string): string {
  return `color-mix(in srgb, ${color} 18%, var(--imkit-surface))`;
}
