import type { Result } from '@imkit/engine';
import { useCallback } from 'react';
import type { Draw, DrawContext, Drawing } from './drawing';
import { useStable } from './use-stable';

/** Binds settings to a draw function. The result keeps its identity while they are deeply equal. */
export function useDraw<Settings extends object>(
  draw: (result: Result, context: DrawContext, settings: Settings) => Drawing,
  settings: Settings,
): Draw {
  const stableSettings = useStable(settings);
  return useCallback(
    (result, context) => draw(result, context, stableSettings),
    [draw, stableSettings],
  );
}
