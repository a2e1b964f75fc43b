import { replaceEqualDeep } from '@tanstack/query-core';
import { useCallback, useEffect, useState } from 'react';
import { loadAtlas, type Atlas, type ShapeLevel } from './atlas';

interface Outcome {
  /** Which levels it is the outcome of. */
  readonly place?: string;
  readonly atlas?: Atlas;
  readonly error?: Error;
}

/** A level's shapes, or why it has none. While they load it has neither. */
export interface AtlasState {
  readonly atlas: Atlas | undefined;
  readonly error: Error | undefined;
  readonly retry: () => void;
}

/** Loads the shapes of the last level. Levels that come to the same shapes change nothing. */
export function useAtlas(levels: readonly ShapeLevel[]): AtlasState {
  const [outcome, setOutcome] = useState<Outcome>({});
  const [attempt, setAttempt] = useState(0);
  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  const names = levels.map(({ shape, values }) => [typeof shape === 'string' && shape, values]);
  const place = JSON.stringify([attempt, names]);

  useEffect(() => {
    let isCurrent = true;
    const settle = (next: Outcome): void => {
      if (isCurrent) setOutcome((old) => keepIfEqual(old, { ...next, place }));
    };
    loadAtlas(levels).then(
      (atlas) => settle({ atlas }),
      (error: unknown) => settle({ error: error instanceof Error ? error : Error(String(error)) }),
    );
    return () => void (isCurrent = false);
  }, [levels, place]);

  const { atlas, error }: Outcome = outcome.place === place ? outcome : {};
  return { atlas, error, retry };
}

/** Merging part by part would copy features, whose outlines are cached by their identity. */
function keepIfEqual(old: Outcome, next: Outcome): Outcome {
  return replaceEqualDeep(old, next) === old ? old : next;
}
