import { replaceEqualDeep } from '@imkit/manager';
import { useCallback, useEffect, useState } from 'react';
import { loadLevelShapes, type LevelShapes, type ShapeLevel } from './level-shapes';

interface LoadResult {
  /** Identifies the levels and the attempt that were loaded. */
  readonly key?: string;
  readonly levelShapes?: LevelShapes;
  readonly error?: Error;
}

/** A level's shapes, or the error from loading them. Both are undefined while loading. */
export interface LevelShapesState {
  readonly levelShapes: LevelShapes | undefined;
  readonly error: Error | undefined;
  readonly retry: () => void;
}

/** Loads the shapes of the last level. They keep their identity if new levels give equal shapes. */
export function useLevelShapes(levels: readonly ShapeLevel[]): LevelShapesState {
  const [loaded, setLoaded] = useState<LoadResult>({});
  const [attempt, setAttempt] = useState(0);
  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  const names = levels.map(({ shape, values }) => [typeof shape === 'string' && shape, values]);
  const key = JSON.stringify([attempt, names]);

  useEffect(() => {
    let isCurrent = true;
    const settle = (next: LoadResult): void => {
      if (isCurrent) setLoaded((old) => keepIfEqual(old, { ...next, key }));
    };
    loadLevelShapes(levels).then(
      (levelShapes) => settle({ levelShapes }),
      (error: unknown) => settle({ error: error instanceof Error ? error : Error(String(error)) }),
    );
    return () => void (isCurrent = false);
  }, [levels, key]);

  const { levelShapes, error }: LoadResult = loaded.key === key ? loaded : {};
  return { levelShapes, error, retry };
}

/**
 * Keeps or replaces the whole value. Structural sharing would copy features, whose projections are
 * cached by identity.
 */
function keepIfEqual(old: LoadResult, next: LoadResult): LoadResult {
  return replaceEqualDeep(old, next) === old ? old : next;
}
