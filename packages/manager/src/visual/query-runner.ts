import type { Engine, Query, Result } from '@imkit/engine';
import { toError } from '../source-resolver';
import type { DragPace } from './drag-pace';
import { waitOf } from './query-wait';

/** A finished query, with its result or its error. */
export type QueryOutcome = { readonly query: Query } & (
  | { readonly result: Result; readonly error?: undefined }
  | { readonly result?: undefined; readonly error: Error }
);

/**
 * Returns a second query whose result should replace this one's, or undefined if none is needed.
 * For example, a limit may have cut a selected member, which the second query keeps.
 */
export type FollowUp = (query: Query, result: Result) => Query | undefined;

/** Runs one visual's queries, one at a time. */
export class QueryRunner {
  /** Resolves when the running query ends. It is undefined if there is none. */
  running: Promise<void> | undefined;
  readonly #engine: Engine;
  readonly #pace: DragPace;
  readonly #onOutcome: (outcome: QueryOutcome, isLatest: boolean) => void;
  readonly #followUp: FollowUp;
  #running: AbortController | undefined;
  /** Whether the running query has gone to the provider, rather than waiting for tiles or a rest. */
  #isSent = false;
  #queued: Query | undefined;
  /** The result whose scans the current query reuses. */
  #earlier: Result | undefined;

  constructor(
    engine: Engine,
    pace: DragPace,
    onOutcome: (outcome: QueryOutcome, isLatest: boolean) => void,
    followUp: FollowUp,
  ) {
    this.#engine = engine;
    this.#pace = pace;
    this.#onOutcome = onOutcome;
    this.#followUp = followUp;
  }

  /**
   * Returns the outcome synchronously if tiles or the cache have it, and otherwise passes it to
   * `onOutcome` later. A running query is aborted, unless it has been sent and `keepRunning` is set:
   * then it finishes, and only the newest query runs after it. Without that, a drag would abort every
   * query before it could be drawn. The scans of an `earlier` result are reused.
   */
  load(query: Query, keepRunning: boolean, earlier?: Result): QueryOutcome | undefined {
    const outcome = this.peek(query, earlier);
    if (!outcome && keepRunning && this.#running && this.#isSent) {
      this.#queued = query;
      return undefined;
    }
    this.stop();
    this.#earlier = earlier;
    if (!outcome) this.running = this.#run(query);
    return outcome;
  }

  stop(): void {
    this.#running?.abort();
    this.running = this.#running = this.#queued = this.#earlier = undefined;
  }

  /** The outcome of a query, if it needs no request. */
  peek(query: Query, earlier = this.#earlier): QueryOutcome | undefined {
    const peek = (each: Query): Result | undefined =>
      this.#engine.peek(this.#engine.recordingScans(each, earlier));
    try {
      const result = peek(query);
      const followUpQuery = result && this.#followUp(query, result);
      const finalResult = followUpQuery ? peek(followUpQuery) : result;
      return finalResult && { query: followUpQuery ?? query, result: finalResult };
    } catch (error) {
      return { query, error: toError(error) };
    }
  }

  /** Waits as long as is worthwhile for tiles, and then asks the provider. */
  async #answer(query: Query, signal: AbortSignal): Promise<QueryOutcome> {
    const wait = waitOf(query, this.#engine, this.#pace);
    if (!wait) return this.#execute(query, signal);
    const { limit, tiles = never() } = wait;
    const hasEnded = await Promise.race([tiles.then(() => true), limit.then(() => false)]);
    signal.throwIfAborted();
    if (hasEnded) return this.peek(query) ?? this.#answer(query, signal);
    // Overdue tiles keep running during a drag, whose later steps still need them.
    if (wait.tiles && !this.#pace.isDrag) this.#engine.interruptTiles();
    const fromTiles = tiles.then(() => (signal.aborted ? never() : (this.peek(query) ?? never())));
    return Promise.race([this.#execute(query, signal), fromTiles]);
  }

  async #execute(query: Query, signal: AbortSignal): Promise<QueryOutcome> {
    this.#isSent = true;
    const run = (each: Query): Promise<Result> =>
      this.#engine.query(this.#engine.recordingScans(each, this.#earlier), { signal });
    const result = await run(query);
    // The query may have been aborted, or overtaken by tiles.
    const isAwaited = this.#running?.signal === signal;
    const followUpQuery = isAwaited ? this.#followUp(query, result) : undefined;
    if (!followUpQuery) return { query, result };
    return { query: followUpQuery, result: await run(followUpQuery) };
  }

  async #run(query: Query): Promise<void> {
    const { signal } = (this.#running = new AbortController());
    this.#isSent = false;
    let outcome: QueryOutcome;
    try {
      outcome = await this.#answer(query, signal);
    } catch (error) {
      outcome = { query, error: toError(error) };
    }
    if (signal.aborted) return;
    const queued = this.#queued;
    // Scans that tiles have overtaken run on, since aborting each would cost a request of its own.
    this.running = this.#running = this.#queued = undefined;
    const earlier = this.#earlier && (outcome.result ?? this.#earlier);
    const newer = queued && this.load(queued, false, earlier);
    this.#onOutcome(newer ?? outcome, !queued || newer !== undefined);
  }
}

/** A promise that never settles. Each race needs its own, or it would be kept in memory. */
function never(): Promise<never> {
  return new Promise(() => undefined);
}
