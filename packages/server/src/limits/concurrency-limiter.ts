import { untilAborted } from '@imkit/engine';
import { limitError, type Limits } from './limits';

/** Tasks that start together, such as the scans of one snapshot. */
interface Group {
  /** How many of the tasks have not ended. */
  tasks: number;
  slots: number;
  start(): void;
}

interface UserQueue {
  readonly running: Set<Group>;
  readonly waiting: Set<Group>;
}

/** A place in a user's queue for a group of tasks. */
export interface Reservation {
  /** Resolves when the tasks may start, with how many of them may run at once. */
  readonly granted: Promise<number>;
  /** Call it once for each task, when that has ended or is no longer wanted. */
  readonly release: () => void;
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
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    signal?.throwIfAborted();
    if (this.room(user) < 1) throw limitError('maxQueuedScans', this.#limits);
    const { granted, release } = this.reserve(user, 1);
    try {
      await untilAborted(granted, signal);
      return await work();
    } finally {
      release();
    }
  }

  /** How many more tasks the user may have, running and queued together. */
  room(user: string | undefined): number {
    const { running = [], waiting = [] } = this.#queues.get(user) ?? {};
    const { maxConcurrentScans, maxQueuedScans } = this.#limits;
    return maxConcurrentScans + maxQueuedScans - total([...running, ...waiting], 'tasks');
  }

  /** Whether a task of the user would start at once. */
  hasFreeSlot(user: string | undefined): boolean {
    return total(this.#queues.get(user)?.running ?? [], 'slots') < this.#limits.maxConcurrentScans;
  }

  /**
   * Queues a group of tasks, for which there must be `room`. When its turn comes, it takes a slot
   * for each task, or as many as are free.
   */
  reserve(user: string | undefined, tasks: number): Reservation {
    const queue = this.#queues.get(user) ?? { running: new Set(), waiting: new Set() };
    this.#queues.set(user, queue);
    const group: Group = { tasks, slots: 0, start: () => undefined };
    const granted = new Promise<number>((resolve) => (group.start = () => resolve(group.slots)));
    queue.waiting.add(group);
    this.#advance(user, queue);
    const release = (): void => {
      group.slots = Math.min(group.slots, --group.tasks);
      if (group.tasks === 0 && !queue.running.delete(group)) queue.waiting.delete(group);
      this.#advance(user, queue);
    };
    return { granted, release };
  }

  #advance(user: string | undefined, { running, waiting }: UserQueue): void {
    for (const group of waiting) {
      const free = this.#limits.maxConcurrentScans - total(running, 'slots');
      if (free < 1) return;
      group.slots = Math.min(group.tasks, free);
      waiting.delete(group);
      running.add(group);
      group.start();
    }
    if (running.size === 0) this.#queues.delete(user);
  }
}

function total(groups: Iterable<Group>, key: 'tasks' | 'slots'): number {
  return [...groups].reduce((sum, group) => sum + group[key], 0);
}
