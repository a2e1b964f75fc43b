import { RequestError } from '../http/request-error';
import { startTimer } from '../limits/time-limit';

/** Tracks a handler's work, so that closing can wait for it. */
export class Shutdown {
  readonly #running = new Set<Promise<unknown>>();
  readonly #listeners = new Set<() => void>();
  #closing: Promise<void> | undefined;

  get hasBegun(): boolean {
    return this.#closing !== undefined;
  }

  /** Makes `close` wait for some work, whether that succeeds or fails. */
  track<Result>(work: Promise<Result>): Promise<Result> {
    const forget = (): void => void this.#running.delete(work);
    this.#running.add(work);
    work.then(forget, forget);
    return work;
  }

  /** Calls the listener when closing begins. Returns a function that removes it. */
  readonly onClose = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Waits for the tracked work. Scans end within `maxMs`, and it waits no longer for the rest. */
  close(maxMs: number): Promise<void> {
    for (const listener of this.#listeners) listener();
    return (this.#closing ??= new Promise((resolve) => {
      const timer = startTimer(maxMs, resolve);
      void this.#drain().then(() => resolve(clearTimeout(timer)));
    }));
  }

  async #drain(): Promise<void> {
    // A request that was still being read starts its scans later.
    while (this.#running.size > 0) await Promise.allSettled(this.#running);
  }
}

/** The refusal of a request that comes too late. Clients retry it, and may reach another process. */
export function closedError(): RequestError {
  return new RequestError('UNREACHABLE', 'The server is shutting down. Try again shortly.', 503);
}
