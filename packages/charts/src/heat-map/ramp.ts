import { color } from 'echarts/core';
import { clamp, type Span } from '../axis/bucket-scale';
import { boundsOf } from '../axis/value-axis';
import { paletteColor } from '../theme/category-colors';
import type { ChartTheme } from '../theme/read-theme';

/** Colours spread evenly over a span of amounts. */
export interface Ramp {
  readonly domain: Span;
  readonly colors: readonly string[];
}

/** From faint to strong; or, where the amounts have both signs, outwards from zero in two hues. */
export function rampOf(amounts: readonly number[], theme: ChartTheme): Ramp {
  const [least, most] = boundsOf(amounts);
  const [gain, loss] = [paletteColor(theme, 0), paletteColor(theme, 2)];
  const faint = (hue: string): string => color.lerp(0.9, [hue, theme.surface]);
  if (least >= 0) return { domain: [least, most], colors: [faint(gain), gain] };
  if (most <= 0) return { domain: [least, most], colors: [loss, faint(loss)] };
  const reach = Math.max(-least, most);
  return { domain: [-reach, reach], colors: [loss, faint(theme.muted), gain] };
}

/** The colour of an amount. One beyond the ramp, as a total may be, gets that of its end. */
export function colorAt({ domain: [from, to], colors }: Ramp, amount: number): string {
  return color.lerp(clamp((amount - from) / (to - from), 0, 1), [...colors]);
}

/** Of the theme's text and surface, the one that reads better on a colour. */
export function inkOn(fill: string, { text, surface }: ChartTheme): string {
  const contrast = (ink: string): number => Math.abs(color.lum(ink, 1) - color.lum(fill, 1));
  return contrast(text) >= contrast(surface) ? text : surface;
}
