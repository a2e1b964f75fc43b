import { sourcesOf, type Query, type Result } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { isEqual } from '@imkit/manager';
import { useEffect, useRef, useState } from 'react';

/** A result, and the query that gave it. */
export interface LoadedQuery {
  readonly query: Query;
  readonly result: Result;
}

interface Outcome {
  readonly result: Result | undefined;
  readonly error?: Error | undefined;
}

/**
 * Computes a loaded result again when the functions of its query or its source change, from the
 * same scans. `query` is undefined while another result is on its way.
 */
export function useLatestResult(
  query: Query | undefined,
  loaded: LoadedQuery | undefined,
): Outcome {
  const { engine } = useInteractionManager();
  const [changed, setChanged] = useState<Outcome & { readonly from: LoadedQuery }>();
  const shown: Outcome = changed && changed.from === loaded ? changed : { result: loaded?.result };
  const computed = useRef<{ from: LoadedQuery; query: Query }>(undefined);

  useEffect(() => {
    if (!query || !loaded) return;
    const recompute = (): void => {
      const run = (computed.current = { from: loaded, query });
      const settle = (outcome: Outcome): void => {
        const isSame = isEqual(outcome.result, shown.result) && !outcome.error && !shown.error;
        if (computed.current === run && !isSame) setChanged({ ...outcome, from: loaded });
      };
      engine.query(engine.recordingScans(query, shown.result ?? loaded.result)).then(
        (result) => settle({ result }),
        (error: Error) => settle({ result: undefined, error }),
      );
    };
    const last = computed.current?.from === loaded ? computed.current : loaded;
    if (!isEqual(last.query, query)) recompute();
    return engine.functionWatchers.add(
      (source) => sourcesOf(query).includes(source) && recompute(),
    );
  });
  return shown;
}
