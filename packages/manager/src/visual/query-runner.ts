import type { Engine, Query, Result } from '@imkit/engine';
import { toError } from '../source-resolver';

/** A finished query, with its result or its error. */
export type QueryOutcome = { readonly query: Query } & (
  | { readonly result: Result; readonly error?: undefined }
  | { readonly result?: undefined; readonly error: Error }
);

/**
 * Returns a second query whose result should replace this one's, or undefined if none is needed.
 */
type FollowUp = (query: Query, result: Result) => Query | undefined;

/** Runs one visual's queries, one at a time. */
export class QueryRunner {
  readonly #engine: Engine;
  readonly #onOutcome: (outcome: QueryOutcome, isLatest: boolean) => void;
  readonly #followUp: FollowUp;
  #running: AbortController | undefined;
  #queued: Query | undefined;

  constructor(
    engine: Engine,
    onOutcome: (outcome: QueryOutcome, isLatest: boolean) => void,
    followUp: FollowUp,
  ) {
    this.#engine = engine;
    this.#onOutcome = onOutcome;
    this.#followUp = followUp;
  }

  /**
   * Returns the outcome synchronously if tiles or the cache have it, and otherwise passes it to
   * `onOutcome` later. A running query is aborted, unless `keepRunning` is set: then it finishes,
   * and only the newest query runs after it. Without that, a drag would abort every query before it
   * could be drawn.
   */
  load(query: Query, keepRunning: boolean): QueryOutcome | undefined {
    const outcome = this.#peek(query);
    if (!outcome && keepRunning && this.#running) {
      this.#queued = query;
      return undefined;
    }
    this.stop();
    if (!outcome) void this.#run(query);
    return outcome;
  }

  stop(): void {
    this.#running?.abort();
    this.#running = this.#queued = undefined;
  }

  #peek(query: Query): QueryOutcome | undefined {
    try {
      const result: Result | undefined = this.#engine.peek(query);
      const followUpQuery = result && this.#followUp(query, result);
      const finalResult: Result | undefined = followUpQuery
        ? this.#engine.peek(followUpQuery)
        : result;
      return finalResult && { query: followUpQuery ?? query, result: finalResult };
    } catch (error) {
      return { query, error: toError(error) };
    }
  }

  async #execute(query: Query, signal: AbortSignal): Promise<QueryOutcome> {
    const result: Result = await this.#engine.query(query, { signal });
    const followUpQuery = signal.aborted ? undefined : this.#followUp(query, result);
    if (!followUpQuery) return { query, result };
    return { query: followUpQuery, result: await this.#engine.query(followUpQuery, { signal }) };
  }

  async #run(query: Query): Promise<void> {
    const { signal } = (this.#running = new AbortController());
    let outcome: QueryOutcome;
    try {
      outcome = await this.#execute(query, signal);
    } catch (error) {
      outcome = { query, error: toError(error) };
    }
    if (signal.aborted) return;
    const queued = this.#queued;
    this.#running = this.#queued = undefined;
    if (queued) void this.#run(queued);
    this.#onOutcome(outcome, !queued);
  }
}
