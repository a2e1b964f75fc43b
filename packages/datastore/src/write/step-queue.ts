import { ImkitError } from '@imkit/engine';
import { ReentrancyGuard } from './reentrancy-guard';

/**
 * Runs a transaction's steps in order. The first failure aborts the rest, even if it is not
 * awaited.
 */
export class StepQueue {
  readonly #controller = new AbortController();
  readonly #guard = new ReentrancyGuard();
  #last: Promise<unknown> = Promise.resolve();
  #hasEnded = false;

  /** Aborts when the transaction fails, with the error as its reason. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    this.#controller.abort(reason);
  }

  /** Forwards another signal's abort. Returns a function that stops forwarding. */
  linkSignal(signal: AbortSignal | undefined): () => void {
    const abort = (): void => this.abort(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    return () => signal?.removeEventListener('abort', abort);
  }

  run<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    if (this.#hasEnded) return this.#rejectAfterEnd();
    const step = this.#guard.isInside ? rejectReentrant() : this.#runAfterPrevious(work, signal);
    const settled = step.catch((error: unknown) => this.abort(error));
    // Resolves to nothing, so that the results of earlier steps are not retained.
    this.#last = Promise.all([this.#last, settled]).then(() => undefined);
    return step;
  }

  /**
   * Waits for all queued steps, including any that are queued meanwhile, and then rejects new ones.
   */
  async end(): Promise<void> {
    let awaited: Promise<unknown> | undefined;
    while (awaited !== this.#last) {
      awaited = this.#last;
      await awaited;
    }
    this.#hasEnded = true;
  }

  async #runAfterPrevious<Result>(
    work: () => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const unlink = this.linkSignal(signal);
    try {
      await this.#last;
      this.signal.throwIfAborted();
      return await this.#guard.run(work);
    } finally {
      unlink();
    }
  }

  async #rejectAfterEnd(): Promise<never> {
    const message = 'This transaction has ended. Use tx only in its callback, and await each step.';
    throw new ImkitError('CLOSED', message, { cause: this.signal.reason });
  }
}

async function rejectReentrant(): Promise<never> {
  const message =
    'The rows or the function given to a step cannot use tx, as each would wait for the other. Read before the step, or through the datastore.';
  throw new ImkitError('UNSUPPORTED', message);
}
