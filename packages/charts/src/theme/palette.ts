import type { ChartTheme } from './read-theme';

/**
 * Blends one colour towards another, by an amount from 0 to 1. It is a parameter, so that a chart
 * from another library gets the palette without loading ECharts.
 */
export type Mix = (from: string, to: string, amount: number) => string;

/** The blend for each cycle through the palette: towards the surface, or if negative the text. */
const CYCLE_BLENDS = [0, 0.45, -0.4];

/**
 * The colour at an index of the palette. The palette repeats lighter and darker, and after that
 * each hue is blended with another, so that a hundred series all differ.
 */
export function colorAt(index: number, theme: ChartTheme, mix: Mix): string {
  const hueAt = (i: number): string => theme.palette[i % theme.palette.length]!;
  const cycle = Math.floor(index / theme.palette.length);
  const distance = Math.floor(cycle / CYCLE_BLENDS.length);
  const hue = distance === 0 ? hueAt(index) : mix(hueAt(index), hueAt(index + distance), 0.45);
  return variantOf(hue, cycle, theme, mix);
}

/** A colour as it is in a cycle through the palette. */
export function variantOf(base: string, cycle: number, theme: ChartTheme, mix: Mix): string {
  const blend = CYCLE_BLENDS[cycle % CYCLE_BLENDS.length]!;
  return blend === 0 ? base : mix(base, blend > 0 ? theme.surface : theme.text, Math.abs(blend));
}
