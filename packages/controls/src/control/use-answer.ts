import { queryKey, type Engine, type Query, type Result } from '@imkit/engine';
import {
  useBranch,
  useCommitEffect,
  useInteractionManager,
  useIsAway,
  usePresence,
} from '@imkit/hooks';
import { useCallback, useEffect, useRef, useState } from 'react';

/** How far a question to the engine has got. The last value stays while the next one loads. */
export interface Answer<Value> {
  readonly value: Value | undefined;
  readonly error: Error | undefined;
  readonly isLoading: boolean;
  /** The question waits until the card is on screen. */
  readonly isPaused: boolean;
  readonly retry: () => void;
}

interface Settled<Value> {
  readonly engine: Engine;
  readonly key: string;
  /** How many commits had been heard of when the question was asked. */
  readonly commits: number;
  readonly value?: Value;
  readonly error?: Error;
}

/**
 * Asks for something beside a visual's own query: again when `question` changes, and when the
 * engine's data does. With no question, or while its card is off screen, it asks nothing. After
 * a commit it asks again only for a value that `isOutdated`, and that is not shown as loading.
 */
export function useAnswer<Value>(
  question: string | undefined,
  ask: (signal: AbortSignal) => Promise<Value>,
  isOutdated?: (value: Value) => boolean,
): Answer<Value> {
  const { engine } = useInteractionManager();
  const [round, setRound] = useState(0);
  const [commits, setCommits] = useState(0);
  const [settled, setSettled] = useState<Settled<Value>>();
  const retry = useCallback(() => setRound((before) => before + 1), []);
  const latest = useRef({ ask, commits });
  useCommitEffect(() => {
    latest.current = { ask, commits };
  });
  useEffect(
    () =>
      engine.subscribe(({ cause }) => {
        if (cause === 'user') setSettled(undefined);
        if (cause === 'commit') setCommits((before) => before + 1);
        else retry();
      }),
    [engine, retry],
  );

  const key = question === undefined ? undefined : `${round} ${question}`;
  const isCurrent = settled?.engine === engine && settled.key === key;
  const isBehind =
    isCurrent && settled.commits !== commits && (!settled.value || isOutdated?.(settled.value));
  const isDue = key !== undefined && (!isCurrent || isBehind === true);
  const presence = usePresence();
  const isPaused = useIsAway(presence) && isDue;
  useEffect(() => {
    // The first render is too early to know where the card is.
    if (!isDue || isPaused || presence.isAway()) return;
    const controller = new AbortController();
    const { signal } = controller;
    const asked = { engine, key, commits: latest.current.commits };
    latest.current.ask(signal).then(
      (value) => signal.aborted || setSettled({ ...asked, value }),
      (thrown: unknown) => {
        const error = thrown instanceof Error ? thrown : new Error(String(thrown));
        if (!signal.aborted) setSettled({ ...asked, error });
      },
    );
    return () => controller.abort();
  }, [engine, key, isDue, isPaused, presence, settled]);

  return {
    value: key === undefined ? undefined : settled?.value,
    error: isCurrent ? settled?.error : undefined,
    isLoading: key !== undefined && !isCurrent,
    isPaused,
    retry,
  };
}

/** The result of a query that is no visual's, and that the dashboard's filters do not change. */
export function useResult(query: Query | undefined): Answer<Result> {
  const { engine } = useInteractionManager();
  const defaultBranch = useBranch();
  const asked = query && { defaultBranch, ...query };
  return useAnswer<Result>(
    asked && queryKey(asked),
    (signal) => engine.query(asked!, { signal }),
    (result) => engine.isOutdated(result),
  );
}
