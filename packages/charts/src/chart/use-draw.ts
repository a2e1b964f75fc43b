import type { Result } from '@imkit/engine';
import { replaceEqualDeep } from '@tanstack/query-core';
import { useCallback, useState } from 'react';
import type { Draw, DrawContext, Drawing } from './drawing';

/** Gives a drawing function its settings. It stays the same function while they are equal. */
export function useDraw<Settings extends object>(
  draw: (result: Result, context: DrawContext, settings: Settings) => Drawing,
  settings: Settings,
): Draw {
  const [held, setHeld] = useState(settings);
  if (replaceEqualDeep(held, settings) !== held) setHeld(settings);
  return useCallback((result, context) => draw(result, context, held), [draw, held]);
}
