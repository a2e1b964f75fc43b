import { queryKey, sourcesOf, type Engine, type Query, type Result } from '@imkit/engine';
import {
  useBranch,
  useIsomorphicLayoutEffect,
  useInteractionManager,
  useIsOffScreen,
  useReadiness,
  useVisibility,
} from '@imkit/hooks';
import { useCallback, useEffect, useRef, useState } from 'react';
import { useLatestResult, type LoadedQuery } from './use-latest-result';

/** The state of an asynchronous request. The previous value is kept while the next one loads. */
export interface AsyncQueryState<Value> {
  readonly value: Value | undefined;
  readonly error: Error | undefined;
  readonly isLoading: boolean;
  /** Whether the request is postponed until the card is on screen. */
  readonly isPaused: boolean;
  readonly retry: () => void;
}

interface SettledRequest<Value> {
  readonly engine: Engine;
  readonly key: string;
  /** The number of commit events that had been received when the request started. */
  readonly commits: number;
  readonly value?: Value;
  readonly error?: Error;
}

/**
 * Fetches a value apart from a visual's own query, and refetches it when `requestKey` or the
 * engine's data changes. Fetches nothing while `requestKey` is undefined or the card is off screen.
 * After a datastore commit it refetches only if there is no value or `isOutdated` returns true, and
 * that refetch does not set `isLoading`. The value goes if the user is signed out of one of `sources`.
 */
export function useAsyncQuery<Value>(
  sources: readonly string[],
  requestKey: string | undefined,
  fetchValue: (signal: AbortSignal) => Promise<Value>,
  isOutdated?: (value: Value) => boolean,
): AsyncQueryState<Value> {
  const { engine } = useInteractionManager();
  const [attempt, setAttempt] = useState(0);
  const [commits, setCommits] = useState(0);
  const [settled, setSettled] = useState<SettledRequest<Value>>();
  const retry = useCallback(() => setAttempt((before) => before + 1), []);
  const key = requestKey === undefined ? undefined : `${attempt} ${requestKey}`;
  const latest = useRef({ fetchValue, commits, sources, key });
  useIsomorphicLayoutEffect(() => {
    latest.current = { fetchValue, commits, sources, key };
  });
  useEffect(
    () =>
      engine.subscribe(({ source, cause, error }) => {
        const { sources, key = '', commits } = latest.current;
        const isOwn = sources.includes(source);
        if (error) return isOwn ? setSettled({ engine, key, commits, error }) : undefined;
        if (cause === 'user' || (isOwn && engine.isAbsent(source))) setSettled(undefined);
        if (cause === 'commit') setCommits((before) => before + 1);
        else retry();
      }),
    [engine, retry],
  );

  const isCurrent = settled?.engine === engine && settled.key === key;
  const isStale =
    isCurrent && settled.commits !== commits && (!settled.value || isOutdated?.(settled.value));
  const needsFetch = key !== undefined && (!isCurrent || isStale === true);
  const visibility = useVisibility();
  const isPaused = useIsOffScreen(visibility) && needsFetch;
  useReadiness(undefined, needsFetch);
  useEffect(() => {
    // `isPaused` is not enough: the card's position is still unknown during the first render.
    if (!needsFetch || isPaused || visibility.isOffScreen()) return;
    const controller = new AbortController();
    const { signal } = controller;
    const request = { engine, key, commits: latest.current.commits };
    latest.current.fetchValue(signal).then(
      (value) => signal.aborted || setSettled({ ...request, value }),
      (thrown: unknown) => {
        const error = thrown instanceof Error ? thrown : new Error(String(thrown));
        if (!signal.aborted) setSettled({ ...request, error });
      },
    );
    return () => controller.abort();
  }, [engine, key, needsFetch, isPaused, visibility, settled]);

  return {
    value: key === undefined ? undefined : settled?.value,
    error: isCurrent ? settled?.error : undefined,
    isLoading: key !== undefined && !isCurrent,
    isPaused,
    retry() {
      engine.forgetFailures();
      retry();
    },
  };
}

/** Runs a query directly on the engine, so the dashboard's filters do not apply to it. */
export function useQueryResult(query: Query | undefined): AsyncQueryState<Result> {
  const { engine } = useInteractionManager();
  const defaultBranch = useBranch();
  const request = query && { defaultBranch, ...query };
  const state = useAsyncQuery<LoadedQuery>(
    query ? sourcesOf(query) : [],
    request && queryKey(request),
    async (signal) => ({
      query: request!,
      result: await engine.query(engine.recordingScans(request!), { signal }),
    }),
    ({ result }) => engine.isOutdated(result),
  );
  const latest = useLatestResult(state.isLoading ? undefined : request, state.value);
  return { ...state, value: latest.result, error: state.error ?? latest.error };
}
