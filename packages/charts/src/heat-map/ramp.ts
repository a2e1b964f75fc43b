import { color } from 'echarts/core';
import { clamp, type Span } from '../axis/bucket-scale';
import { boundsOf } from '../axis/value-axis';
import { paletteColor } from '../theme/category-colors';
import { readableOn } from '../theme/contrast';
import type { ChartTheme } from '../theme/read-theme';

/** Colours spread evenly over a range of values. */
export interface Ramp {
  readonly domain: Span;
  readonly colors: readonly string[];
}

/** A sequential ramp from faint to strong, or a diverging one around zero if signs are mixed. */
export function rampOf(amounts: readonly number[], theme: ChartTheme): Ramp {
  const [min, max] = boundsOf(amounts);
  const [gain, loss] = [paletteColor(theme, 0), paletteColor(theme, 2)];
  const faint = (hue: string): string => color.lerp(0.9, [hue, theme.surface]);
  if (min >= 0) return { domain: [min, max], colors: [faint(gain), gain] };
  if (max <= 0) return { domain: [min, max], colors: [loss, faint(loss)] };
  const maxAbs = Math.max(-min, max);
  return { domain: [-maxAbs, maxAbs], colors: [loss, faint(theme.muted), gain] };
}

/** The colour of a value. A value outside the domain, such as a total, gets the nearest end's. */
export function colorAt({ domain: [from, to], colors }: Ramp, amount: number): string {
  return color.lerp(clamp((amount - from) / (to - from), 0, 1), [...colors]);
}

/** The theme's text or surface colour, whichever contrasts more with `fill`. */
export function textColorOn(fill: string, { text, surface }: ChartTheme): string {
  return readableOn(fill, text, surface);
}
