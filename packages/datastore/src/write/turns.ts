import { AsyncLocalStorage } from 'node:async_hooks';

/** Tells whether the calling code was started by the work that is running, and so cannot await it. */
export class Turns {
  readonly #origin = new AsyncLocalStorage<object>();
  #current: object | undefined;

  get isInside(): boolean {
    return this.#current !== undefined && this.#origin.getStore() === this.#current;
  }

  /** Runs work. No other turn may be running. */
  async take<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#current = {};
    try {
      return await this.#origin.run(this.#current, work);
    } finally {
      this.#current = undefined;
      // While it is on, it slows every promise of the process.
      this.#origin.disable();
    }
  }
}
