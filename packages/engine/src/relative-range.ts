import type { Engine } from './engine';
import { presetRange } from './language/time/preset';

/**
 * The start and the end that a relative preset now has in an engine's calendar, as ISO text. The end
 * is not included. They are instants, unless a type of field with no zone is given.
 */
export function relativeRange(
  engine: Engine,
  preset: string,
  type: 'timestamp' | 'datetime' | 'date' = 'timestamp',
): [start: string, end: string] {
  return presetRange(preset, type, engine.calendar);
}
