import { untilAborted } from '@imkit/engine';
import { limitError } from './limit-error';
import type { Limits } from './limits';

/** What tasks run on, such as a provider, with how many it can run at once if that is known. */
export interface Pool {
  readonly concurrency?: number | undefined;
}

/** Tasks that start together, such as the scans of one snapshot. */
interface Group {
  readonly pool: Pool | undefined;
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
 * Limits how many tasks each user runs at once, and queues the rest in order of arrival. A user may
 * always run one task on a pool, and more only while that leaves one of its connections free. So
 * when a pool is busy, its own queue holds one task of each user, and serves them in turn.
 */
export class ConcurrencyLimiter {
  readonly #queues = new Map<string | undefined, UserQueue>();
  /** The slots that all users together hold on each pool. */
  readonly #taken = new WeakMap<Pool, number>();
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
    pool?: Pool,
  ): Promise<Result> {
    signal?.throwIfAborted();
    if (this.room(user) < 1) throw limitError('maxQueuedScans', this.#limits);
    const { granted, release } = this.reserve(user, 1, pool);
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

  /** How many tasks of the user would start at once on a pool. */
  freeSlots(user: string | undefined, pool: Pool | undefined): number {
    const running = [...(this.#queues.get(user)?.running ?? [])];
    const free = this.#limits.maxConcurrentScans - total(running, 'slots');
    // Visitors who cannot be told apart have nobody to leave a connection for.
    if (user === undefined || !pool?.concurrency) return free;
    const spare = pool.concurrency - 1 - (this.#taken.get(pool) ?? 0);
    const guaranteed = running.some((group) => group.pool === pool) ? 0 : 1;
    return Math.min(free, Math.max(spare, guaranteed));
  }

  /**
   * Queues a group of tasks, for which there must be `room`. When its turn comes, it takes a slot
   * for each task, or as many as are free.
   */
  reserve(user: string | undefined, tasks: number, pool?: Pool): Reservation {
    const queue = this.#queues.get(user) ?? { running: new Set(), waiting: new Set() };
    this.#queues.set(user, queue);
    const group: Group = { pool, tasks, slots: 0, start: () => undefined };
    const granted = new Promise<number>((resolve) => (group.start = () => resolve(group.slots)));
    queue.waiting.add(group);
    this.#advance(user, queue);
    const release = (): void => {
      this.#setSlots(group, Math.min(group.slots, --group.tasks));
      if (group.tasks === 0 && !queue.running.delete(group)) queue.waiting.delete(group);
      this.#advance(user, queue);
    };
    return { granted, release };
  }

  #advance(user: string | undefined, { running, waiting }: UserQueue): void {
    const full = new Set<Pool | undefined>();
    for (const group of waiting) {
      const free = full.has(group.pool) ? 0 : this.freeSlots(user, group.pool);
      if (free < 1) {
        full.add(group.pool);
        continue;
      }
      this.#setSlots(group, Math.min(group.tasks, free));
      waiting.delete(group);
      running.add(group);
      group.start();
    }
    if (running.size === 0) this.#queues.delete(user);
  }

  #setSlots(group: Group, slots: number): void {
    const { pool } = group;
    if (pool) this.#taken.set(pool, (this.#taken.get(pool) ?? 0) + slots - group.slots);
    group.slots = slots;
  }
}

function total(groups: Iterable<Group>, key: 'tasks' | 'slots'): number {
  return [...groups].reduce((sum, group) => sum + group[key], 0);
}
