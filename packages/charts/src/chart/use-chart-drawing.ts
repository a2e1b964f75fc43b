import type { Result } from '@imkit/engine';
import { useFormatterOf, useLabelOf } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo } from 'react';
import { drawShown, type HiddenIds } from '../legend/hidden-series';
import type { Size } from '../mark/mark';
import { categoryColors } from '../theme/category-colors';
import type { ChartTheme } from '../theme/read-theme';
import { fixedColors, type ValueColors } from '../theme/value-colors';
import { UndrawableError, type Draw, type DrawContext, type Drawing } from './drawing';
import { mirror } from './mirror';
import { useDrawingText } from './use-drawing-text';

interface DrawingInputs extends Pick<DrawContext, 'extent' | 'isSelected'> {
  readonly size: Size | undefined;
  readonly theme: ChartTheme | undefined;
  readonly valueColors: readonly ValueColors[];
  readonly hidden: HiddenIds;
  readonly isOverridden: boolean;
}

/** Draws a result once the size and theme are known, and again only when an input changes. */
export function useChartDrawing(
  draw: Draw,
  result: Result,
  inputs: DrawingInputs,
): Drawing | UndrawableError | undefined {
  const { size, theme, valueColors, hidden, extent, isSelected, isOverridden } = inputs;
  const manager = useInteractionManager();
  const { locale } = manager.engine;
  const formatterOf = useFormatterOf();
  const text = useDrawingText();
  const labelOf = useLabelOf();
  const settings = useMemo(
    () => ({ locale, text, formatterOf, labelOf, extent, isSelected, isOverridden }),
    [locale, text, formatterOf, labelOf, extent, isSelected, isOverridden],
  );
  return useMemo(() => {
    if (!size || !theme) return undefined;
    const fixedColorOf = fixedColors(valueColors, theme);
    const colorOf = categoryColors(manager, theme, result.rows, fixedColorOf);
    try {
      const context = { ...settings, size, theme, colorOf, fixedColorOf };
      const drawn = drawShown(draw, result, context, hidden);
      return theme.isRightToLeft && drawn.canMirror ? mirror(drawn, size.width) : drawn;
    } catch (error) {
      if (error instanceof UndrawableError) return error;
      throw error;
    }
  }, [draw, result, size, theme, valueColors, hidden, settings, manager]);
}
