import { untilAborted } from '../../scan/async/until-aborted';

/** The signal of work that several callers wait for. It aborts when all of them have. */
export class SharedAbort {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  #callers = 0;

  /** Waits until the work has ended, or the caller's own signal aborts. */
  async join(ended: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
    this.#callers++;
    // Callers may share a signal, and Node warns of a leak past ten listeners on one.
    await untilAborted(ended, signal && AbortSignal.any([signal])).catch(() => {
      if (--this.#callers === 0) this.now();
    });
  }

  /** Aborts the work, whoever waits for it. */
  now(): void {
    this.#controller.abort();
  }
}
