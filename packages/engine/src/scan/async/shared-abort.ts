import { untilAborted } from './until-aborted';

/** The signal of work that several callers wait for. It aborts when all of them have. */
export class SharedAbort {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #callers: AbortSignal[] = [];

  /** Adds callers by their signals. Returns a function that stops listening to them. */
  add(signals: readonly AbortSignal[]): () => void {
    const callers = this.#callers;
    const check = (): void => {
      if (callers.every(({ aborted }) => aborted)) this.#controller.abort(callers[0]?.reason);
    };
    callers.push(...signals);
    for (const signal of signals) signal.addEventListener('abort', check);
    check();
    return () => signals.forEach((signal) => signal.removeEventListener('abort', check));
  }

  /** Adds a caller, who waits until the work has ended or their own signal aborts. */
  async join(ended: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
    const caller = new AbortController();
    this.add([caller.signal]);
    // Callers may share a signal, and Node warns of a leak past ten listeners on one.
    await untilAborted(ended, signal && AbortSignal.any([signal])).catch(() => caller.abort());
  }

  /** Aborts the work, whoever waits for it. */
  now(): void {
    this.#controller.abort();
  }
}
