import { queryKey, type Query, type Result } from '@imkit/engine';
import { useCommitEffect, useInteractionManager } from '@imkit/hooks';
import { useCallback, useEffect, useRef, useState } from 'react';

/** How far a question to the engine has got. The last value stays while the next one loads. */
export interface Answer<Value> {
  readonly value: Value | undefined;
  readonly error: Error | undefined;
  readonly isLoading: boolean;
  readonly retry: () => void;
}

type Settled<Value> = { readonly key: string; readonly value?: Value; readonly error?: Error };

/**
 * Asks for something beside a visual's own query: again when `question` changes, and when the
 * engine's data does. With no question it asks nothing.
 */
export function useAnswer<Value>(
  question: string | undefined,
  ask: (signal: AbortSignal) => Promise<Value>,
): Answer<Value> {
  const { engine } = useInteractionManager();
  const [round, setRound] = useState(0);
  const [settled, setSettled] = useState<Settled<Value>>();
  const retry = useCallback(() => setRound((before) => before + 1), []);
  const latest = useRef(ask);
  useCommitEffect(() => {
    latest.current = ask;
  });
  useEffect(
    () =>
      engine.subscribe((_, cause) => {
        if (cause === 'user') setSettled(undefined);
        retry();
      }),
    [engine, retry],
  );

  const key = question === undefined ? undefined : `${round} ${question}`;
  useEffect(() => {
    if (key === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    latest.current(signal).then(
      (value) => signal.aborted || setSettled({ key, value }),
      (thrown: unknown) => {
        const error = thrown instanceof Error ? thrown : new Error(String(thrown));
        if (!signal.aborted) setSettled({ key, error });
      },
    );
    return () => controller.abort();
  }, [engine, key]);

  const isCurrent = settled?.key === key;
  return {
    value: key === undefined ? undefined : settled?.value,
    error: isCurrent ? settled?.error : undefined,
    isLoading: key !== undefined && !isCurrent,
    retry,
  };
}

/** The result of a query that is no visual's, and that the dashboard's filters do not change. */
export function useResult(query: Query | undefined): Answer<Result> {
  const { engine } = useInteractionManager();
  return useAnswer(query && queryKey(query), (signal) => engine.query(query!, { signal }));
}
