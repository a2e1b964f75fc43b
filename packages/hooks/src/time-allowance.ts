/** The share of the main thread that cards may take while a drag goes on. */
const SHARE = 0.25;
/** The most milliseconds that can be saved up, so that a lone step does not wait. */
const CAPACITY = 50;
/** The pointer is at rest after this many milliseconds without a step. */
const REST = 80;

/**
 * A token bucket of main-thread time. It keeps a dashboard that cannot follow every step of a drag
 * from filling all the time between them, which would make the pointer's events wait.
 */
export class TimeAllowance {
  #balance = CAPACITY;
  #updatedAt = -Infinity;
  #lastStepAt = -Infinity;

  noteStep(): void {
    this.#lastStepAt = performance.now();
  }

  /** The milliseconds that may be spent now. There is no limit while the pointer rests. */
  available(): number {
    const now = performance.now();
    this.#balance = Math.min(CAPACITY, this.#balance + (now - this.#updatedAt) * SHARE);
    this.#updatedAt = now;
    return now - this.#lastStepAt >= REST ? Infinity : this.#balance;
  }

  spend(duration: number): void {
    this.#balance = Math.max(-CAPACITY, this.#balance - duration);
  }
}
