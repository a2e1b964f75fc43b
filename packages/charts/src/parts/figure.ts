import { labelStyle, widestOf } from '../axis/label';
import type { ChartTheme } from '../theme/read-theme';

/** A number as a headline. */
export interface Figure extends ReturnType<typeof labelStyle> {
  readonly text: string;
  readonly fontWeight: 600;
}

/** Letters a number as large as a width allows, since one that is cut short would mislead. */
export function figureIn(text: string, width: number, largest: number, theme: ChartTheme): Figure {
  const fontSize = Math.floor(
    Math.min(largest, (theme.fontSize * width) / widestOf([text], theme)),
  );
  return {
    ...labelStyle(theme),
    color: theme.text,
    text,
    fontSize,
    lineHeight: fontSize,
    fontWeight: 600,
  };
}
