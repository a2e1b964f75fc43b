import type { Engine, Query, Result } from '@imkit/engine';
import { useInteractionManager, type UseVisualResult } from '@imkit/hooks';
import { useEffect, useMemo, useState } from 'react';

/** Yields each round of queries that it needs, is given their results, and returns a value. */
export type Rounds<Value> = Generator<readonly Query[], Value, readonly Result[]>;

/** Works out a value from a visual's query and result, with queries that depend on that result. */
export type FollowUp<Value> = (query: Query, result: Result) => Rounds<Value>;

/** What a follow-up gave for a result. */
interface Outcome<Value> {
  readonly result: Result;
  readonly value?: Value;
  readonly error?: Error;
}

/**
 * Runs a follow-up for each result of a visual: during the render if the cache has all that it asks
 * for. Until it ends, the outcome is that of the previous result, or undefined for the first.
 */
export function useFollowUp<Value>(
  { status, query }: UseVisualResult,
  result: Result,
  followUp: FollowUp<Value>,
): { outcome: Outcome<Value> | undefined; isLoading: boolean } {
  const { engine } = useInteractionManager();
  // While a visual loads, its query is ahead of its result.
  const [answered, setAnswered] = useState({ query, result });
  if (status === 'ready' && answered.result !== result) setAnswered({ query, result });
  const cached = useMemo(
    () =>
      fromCache(followUp(reusingCache(answered.query), answered.result), answered.result, engine),
    [followUp, answered, engine],
  );
  const [latest, setLatest] = useState<Outcome<Value>>();
  if (cached && cached !== latest) setLatest(cached);

  useEffect(() => {
    if (cached) return;
    const { query, result } = answered;
    const controller = new AbortController();
    const { signal } = controller;
    fetchRounds(followUp(reusingCache(query), result), engine, signal).then(
      (value) => signal.aborted || setLatest({ result, value }),
      (error: Error) => signal.aborted || setLatest({ result, error }),
    );
    return () => controller.abort();
  }, [cached, followUp, answered, engine]);
  const outcome = cached ?? latest;
  return { outcome, isLoading: outcome?.result !== answered.result };
}

/** The visual's own query has already cleared the cache, if it asks for that. */
function reusingCache(query: Query): Query {
  return query.cache === 'invalidate' ? { ...query, cache: 'use' } : query;
}

function fromCache<Value>(
  rounds: Rounds<Value>,
  result: Result,
  engine: Engine,
): Outcome<Value> | undefined {
  try {
    let step = rounds.next();
    while (!step.done) {
      const results = step.value.map((query): Result | undefined => engine.peek(query));
      if (!results.every((each) => each !== undefined)) return undefined;
      step = rounds.next(results);
    }
    return { result, value: step.value };
  } catch (error) {
    if (error instanceof Error) return { result, error };
    throw error;
  }
}

async function fetchRounds<Value>(
  rounds: Rounds<Value>,
  engine: Engine,
  signal: AbortSignal,
): Promise<Value> {
  let step = rounds.next();
  while (!step.done)
    step = rounds.next(
      await Promise.all(step.value.map((query) => engine.query(query, { signal }))),
    );
  return step.value;
}
