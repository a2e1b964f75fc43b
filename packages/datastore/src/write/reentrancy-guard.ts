import { AsyncLocalStorage } from 'node:async_hooks';

/** Detects calls made from inside the running task, which would deadlock if they waited for it. */
export class ReentrancyGuard {
  readonly #callerTask = new AsyncLocalStorage<object>();
  #runningTask: object | undefined;

  /** Whether the calling code was started by the task that is running. */
  get isInside(): boolean {
    return this.#runningTask !== undefined && this.#callerTask.getStore() === this.#runningTask;
  }

  /** Runs a task. The caller must ensure that only one runs at a time. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#runningTask = {};
    try {
      return await this.#callerTask.run(this.#runningTask, work);
    } finally {
      this.#runningTask = undefined;
      // An enabled AsyncLocalStorage slows every promise in the process.
      this.#callerTask.disable();
    }
  }
}
