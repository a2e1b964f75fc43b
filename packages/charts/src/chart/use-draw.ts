import type { Result } from '@imkit/engine';
import { useCallback } from 'react';
import type { Draw, DrawContext, Drawing } from './drawing';
import { useStable } from './use-stable';

/** Gives a drawing function its settings. It stays the same function while they are equal. */
export function useDraw<Settings extends object>(
  draw: (result: Result, context: DrawContext, settings: Settings) => Drawing,
  settings: Settings,
): Draw {
  const held = useStable(settings);
  return useCallback((result, context) => draw(result, context, held), [draw, held]);
}
