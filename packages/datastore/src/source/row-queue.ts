import { untilAborted } from '@imkit/engine';
import type { FetchedRow } from './cursor';

/** A bounded queue between a topic's one producer and one consumer. An abort rejects any wait. */
export class RowQueue {
  readonly #capacity: number;
  readonly #signal: AbortSignal;
  #rows: FetchedRow[] = [];
  #isEnded = false;
  #waiters: (() => void)[] = [];

  constructor(capacity: number, signal: AbortSignal) {
    this.#capacity = capacity;
    this.#signal = signal;
  }

  get size(): number {
    return this.#rows.length;
  }

  hasRoom(count: number): boolean {
    return this.size + count <= this.#capacity;
  }

  /** Waits until `count` more rows would fit. */
  async waitForRoom(count: number): Promise<void> {
    await this.#waitUntil(() => this.hasRoom(count));
  }

  put(rows: readonly FetchedRow[]): void {
    this.#rows = this.#rows.concat(rows);
    this.#notifyWaiters();
  }

  /** Marks the end of the rows. */
  end(): void {
    this.#isEnded = true;
    this.#notifyWaiters();
  }

  /**
   * Waits for rows, and removes up to `count`. Returns an empty array once the queue has ended and
   * is empty.
   */
  async take(count: number): Promise<FetchedRow[]> {
    await this.#waitUntil(() => this.size > 0 || this.#isEnded);
    const taken = this.#rows.splice(0, count);
    this.#notifyWaiters();
    return taken;
  }

  async #waitUntil(isMet: () => boolean): Promise<void> {
    this.#signal.throwIfAborted();
    while (!isMet()) {
      await untilAborted(new Promise<void>((resolve) => this.#waiters.push(resolve)), this.#signal);
    }
  }

  #notifyWaiters(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
