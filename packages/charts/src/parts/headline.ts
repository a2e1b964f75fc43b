import { labelStyle, maxLabelWidth } from '../axis/label';
import type { ChartTheme } from '../theme/read-theme';

/** The text and style of a large number, such as the total in a donut. */
export interface Headline extends ReturnType<typeof labelStyle> {
  readonly text: string;
  readonly fontWeight: 600;
}

/**
 * Picks the largest font size at which a number fits a width, since a truncated one would mislead.
 * If it would then be smaller than a label, or than half of `largest`, its abbreviation takes its place.
 */
export function fitHeadline(
  [whole, short]: readonly [string, string],
  width: number,
  largest: number,
  theme: ChartTheme,
): Headline {
  const sizeOf = (text: string): number => (theme.fontSize * width) / maxLabelWidth([text], theme);
  const isSmall = sizeOf(whole) < Math.max(theme.fontSize, largest / 2);
  const text = isSmall && short.length < whole.length ? short : whole;
  const fontSize = Math.floor(Math.min(largest, sizeOf(text)));
  return {
    ...labelStyle(theme),
    color: theme.text,
    text,
    fontSize,
    lineHeight: fontSize,
    fontWeight: 600,
  };
}
