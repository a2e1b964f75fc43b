import { ImkitError } from '@imkit/engine';
import { Turns } from './turns';

/** Runs the steps of a transaction in order. The first to fail aborts the rest, awaited or not. */
export class Steps {
  readonly #controller = new AbortController();
  readonly #turns = new Turns();
  #last: Promise<unknown> = Promise.resolve();
  #hasEnded = false;

  /** Its reason is why the transaction failed. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    this.#controller.abort(reason);
  }

  /** Aborts when another signal does, until the function that it gives is called. */
  follow(signal: AbortSignal | undefined): () => void {
    const abort = (): void => this.abort(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    return () => signal?.removeEventListener('abort', abort);
  }

  run<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    if (this.#hasEnded) return this.#refuseLate();
    const step = this.#turns.isInside ? refuseInside() : this.#inTurn(work, signal);
    this.#last = Promise.all([this.#last, step.catch((error: unknown) => this.abort(error))]).then(
      () => {},
    );
    return step;
  }

  /** Refuses further steps, once those asked for have ended, and any that they led to. */
  async end(): Promise<void> {
    for (let last; last !== this.#last;) await (last = this.#last);
    this.#hasEnded = true;
  }

  async #inTurn<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const stop = this.follow(signal);
    try {
      await this.#last;
      this.signal.throwIfAborted();
      return await this.#turns.take(work);
    } finally {
      stop();
    }
  }

  async #refuseLate(): Promise<never> {
    const message = 'This transaction has ended. Use tx only in its callback, and await each step.';
    throw new ImkitError('CLOSED', message, { cause: this.signal.reason });
  }
}

async function refuseInside(): Promise<never> {
  const message =
    'The rows or the function given to a step cannot use tx, as each would wait for the other. Read before the step, or through the datastore.';
  throw new ImkitError('UNSUPPORTED', message);
}
