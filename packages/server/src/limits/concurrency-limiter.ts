import { untilAborted } from '@imkit/engine';
import { limitError, type Limits } from './limits';

interface UserQueue {
  running: number;
  readonly waiting: Set<() => void>;
}

/**
 * Limits how many tasks each user runs at once, and queues the rest in order of arrival. An idle
 * user takes no memory.
 */
export class ConcurrencyLimiter {
  readonly #queues = new Map<string | undefined, UserQueue>();
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /**
   * Runs `work` once the user has a free slot, or rejects if their queue is full. An abort removes
   * it from the queue.
   */
  async run<Result>(
    user: string | undefined,
    work: () => Promise<Result>,
    signal: AbortSignal,
  ): Promise<Result> {
    signal.throwIfAborted();
    const queue = this.#queues.get(user) ?? { running: 0, waiting: new Set() };
    this.#queues.set(user, queue);
    if (queue.running < this.#limits.maxConcurrentScans) queue.running++;
    else await this.#waitForSlot(queue, signal);
    try {
      return await work();
    } finally {
      this.#release(user, queue);
    }
  }

  async #waitForSlot({ waiting }: UserQueue, signal: AbortSignal): Promise<void> {
    if (waiting.size >= this.#limits.maxQueuedScans) {
      throw limitError('maxQueuedScans', this.#limits);
    }
    let start = (): void => undefined;
    const slot = new Promise<void>((resolve) => waiting.add((start = resolve)));
    await untilAborted(slot, signal).catch((reason: unknown) => {
      // If the slot was granted along with the abort, keep it, so that `run` releases it.
      if (waiting.delete(start)) throw reason;
    });
  }

  #release(user: string | undefined, queue: UserQueue): void {
    const [start] = queue.waiting;
    if (start && queue.waiting.delete(start)) start();
    else if (--queue.running === 0) this.#queues.delete(user);
  }
}
