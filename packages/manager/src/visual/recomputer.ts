import { ImkitError, type Engine, type Query, type Result } from '@imkit/engine';
import { isEqual } from '../plain-data';
import type { DragPace } from './drag-pace';
import { QueryRunner, type FollowUp, type QueryOutcome } from './query-runner';

/** After this many changed results in a row, each soon after the last, a loop is suspected. */
const MAX_STREAK = 8;
const STREAK_GAP_MS = 1000;

/**
 * Computes a visual's result again when its functions have changed, which an inline one does at
 * every render. It reports only an outcome that differs from the one on screen, and never a loading
 * state, since each report causes a render and so another new function.
 */
export class Recomputer {
  readonly #runner: QueryRunner;
  readonly #onChange: (outcome: QueryOutcome) => void;
  #shown: QueryOutcome | undefined;
  /** The latest result, whose scans are reused. */
  #latest: Result | undefined;
  #streak = 0;
  #changedAt = 0;
  /** Whether the functions that gave the shown outcome have since given another. */
  #isUnstable = false;

  constructor(
    engine: Engine,
    pace: DragPace,
    followUp: FollowUp,
    onChange: (outcome: QueryOutcome) => void,
  ) {
    this.#onChange = onChange;
    this.#runner = new QueryRunner(engine, pace, (outcome) => this.#compare(outcome), followUp);
  }

  /** Resolves when the running query ends. It is undefined if there is none. */
  get running(): Promise<void> | undefined {
    return this.#runner.running;
  }

  /** Aborts the running query, and sets the outcome that later ones are compared with. */
  reset(shown?: QueryOutcome): void {
    this.#runner.stop();
    this.#shown = shown;
    this.#latest = shown?.result;
  }

  /**
   * A function that reads the clock or a random number changes the result at every render. Unlike
   * one that follows a slider, it also gives another result when the shown query is run again. That
   * can be tried only while the sources still have the functions that gave the result.
   */
  checkFunctions(): void {
    const shown = this.#shown;
    if (!shown || this.running || this.#streak < MAX_STREAK || this.#isUnstable) return;
    const again = this.#runner.peek(shown.query, this.#latest);
    this.#isUnstable = again !== undefined && !isSameOutcome(again, shown);
  }

  /** Runs the query with its latest functions. Returns false if that has to wait for something. */
  run(query: Query): boolean {
    if (!this.#shown) return true;
    const { error } = this.#shown;
    // A new function cannot mend a provider, which would otherwise be asked at every render.
    const maySend = !error || (error instanceof ImkitError && error.code === 'FUNCTION_FAILED');
    const outcome = maySend
      ? this.#runner.load(query, true, this.#latest)
      : this.#runner.peek(query, this.#latest);
    if (outcome) this.#compare(outcome);
    return outcome !== undefined || !maySend;
  }

  #compare(outcome: QueryOutcome): void {
    const shown = this.#shown;
    this.#latest = outcome.result ?? this.#latest;
    if (!shown) return;
    const isSame = isSameOutcome(shown, outcome);
    if (!isSame && this.#isLoop()) return;
    this.#shown = outcome;
    if (!isSame) this.#onChange(outcome);
  }

  #isLoop(): boolean {
    const now = Date.now();
    if (now - this.#changedAt >= STREAK_GAP_MS) this.#endStreak();
    this.#changedAt = now;
    if (++this.#streak <= MAX_STREAK) return false;
    if (this.#isUnstable) return true;
    this.#endStreak();
    return false;
  }

  #endStreak(): void {
    this.#streak = 0;
    this.#isUnstable = false;
  }
}

function isSameOutcome(a: QueryOutcome, b: QueryOutcome): boolean {
  return isEqual(a.result, b.result) && a.error?.message === b.error?.message;
}
