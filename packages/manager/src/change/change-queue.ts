import type { Engine } from '@imkit/engine';
import { PendingSourceError, SourceResolver } from '../source-resolver';

/**
 * A queued task. It is retried after a `PendingSourceError`, so it must read its sources before it
 * has any side effect.
 */
export type QueuedChange = (sources: SourceResolver) => Promise<void> | void;

interface QueueEntry {
  readonly task: QueuedChange;
  readonly resolve: (done: Promise<void> | void) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Runs changes in order, synchronously when possible. A change made by a listener therefore starts
 * after the change that triggered the listener is complete.
 */
export class ChangeQueue {
  /** Resolves when the queue has drained. It is undefined while the queue is empty. */
  busy: Promise<void> | undefined;
  readonly #engine: Engine;
  readonly #entries: QueueEntry[] = [];

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  run(task: QueuedChange): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#entries.push({ task, resolve, reject });
      if (!this.busy) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    let finish = (): void => undefined;
    this.busy = new Promise((resolve) => (finish = resolve));
    let sources = new SourceResolver(this.#engine);
    for (let entry = this.#entries[0]; entry; entry = this.#entries[0]) {
      try {
        entry.resolve(entry.task(sources));
      } catch (error) {
        if (error instanceof PendingSourceError) {
          await sources.load(error.source);
          continue;
        }
        entry.reject(error);
      }
      this.#entries.shift();
      sources = new SourceResolver(this.#engine);
    }
    this.busy = undefined;
    finish();
  }
}
