import type { Engine } from '@imkit/engine';
import { PendingSource, Sources } from '../sources';

/** Work on the filters. It is started again if a source interrupts it, so it reads before it writes. */
export type Task = (sources: Sources) => Promise<void> | void;

interface Entry {
  readonly task: Task;
  readonly resolve: (done: Promise<void> | void) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Runs changes one after another, and at once when it can. A change that a listener makes therefore
 * starts when the one it heard about is complete.
 */
export class Queue {
  /** Resolves when the queue is empty. It is undefined while it is. */
  busy: Promise<void> | undefined;
  readonly #engine: Engine;
  readonly #entries: Entry[] = [];

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  run(task: Task): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#entries.push({ task, resolve, reject });
      if (!this.busy) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    let finish = (): void => undefined;
    this.busy = new Promise((resolve) => (finish = resolve));
    let sources = new Sources(this.#engine);
    for (let entry; (entry = this.#entries[0]);) {
      try {
        entry.resolve(entry.task(sources));
      } catch (error) {
        if (error instanceof PendingSource) {
          await sources.load(error.source);
          continue;
        }
        entry.reject(error);
      }
      this.#entries.shift();
      sources = new Sources(this.#engine);
    }
    this.busy = undefined;
    finish();
  }
}
