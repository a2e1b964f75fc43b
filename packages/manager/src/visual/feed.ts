import type { Engine, Query, Result } from '@imkit/engine';
import { toError } from '../sources';

/** How a query ended. */
export type Outcome = { readonly query: Query } & (
  | { readonly result: Result; readonly error?: undefined }
  | { readonly result?: undefined; readonly error: Error }
);

/** Gives the query whose result should be shown in place of this one, if there is one. */
type FollowUp = (query: Query, result: Result) => Query | undefined;

/** Runs one visual's queries, one at a time. */
export class Feed {
  readonly #engine: Engine;
  readonly #deliver: (outcome: Outcome, isLatest: boolean) => void;
  readonly #followUp: FollowUp;
  #running: AbortController | undefined;
  #next: Query | undefined;

  constructor(
    engine: Engine,
    deliver: (outcome: Outcome, isLatest: boolean) => void,
    followUp: FollowUp,
  ) {
    this.#engine = engine;
    this.#deliver = deliver;
    this.#followUp = followUp;
  }

  /**
   * Returns the outcome if tiles or the cache have it, and otherwise delivers it later. A running
   * query is aborted, unless `patient`: then it finishes, and only the newest query runs after it.
   * A drag would otherwise abort every query before it could be drawn.
   */
  load(query: Query, patient: boolean): Outcome | undefined {
    const outcome = this.#peek(query);
    if (!outcome && patient && this.#running) {
      this.#next = query;
      return undefined;
    }
    this.stop();
    if (!outcome) void this.#run(query);
    return outcome;
  }

  stop(): void {
    this.#running?.abort();
    this.#running = this.#next = undefined;
  }

  #peek(query: Query): Outcome | undefined {
    try {
      const result: Result | undefined = this.#engine.peek(query);
      const fuller = result && this.#followUp(query, result);
      const shown: Result | undefined = fuller ? this.#engine.peek(fuller) : result;
      return shown && { query: fuller ?? query, result: shown };
    } catch (error) {
      return { query, error: toError(error) };
    }
  }

  async #ask(query: Query, signal: AbortSignal): Promise<Outcome> {
    const result: Result = await this.#engine.query(query, { signal });
    const fuller = signal.aborted ? undefined : this.#followUp(query, result);
    if (!fuller) return { query, result };
    return { query: fuller, result: await this.#engine.query(fuller, { signal }) };
  }

  async #run(query: Query): Promise<void> {
    const { signal } = (this.#running = new AbortController());
    let outcome: Outcome;
    try {
      outcome = await this.#ask(query, signal);
    } catch (error) {
      outcome = { query, error: toError(error) };
    }
    if (signal.aborted) return;
    const next = this.#next;
    this.#running = this.#next = undefined;
    if (next) void this.#run(next);
    this.#deliver(outcome, !next);
  }
}
