import { untilAborted } from '@imkit/engine';
import type { FetchedRow } from './cursor';

/** The rows between a topic's one fetcher and its one taker. An abort rejects whichever waits. */
export class RowQueue {
  readonly #capacity: number;
  readonly #signal: AbortSignal;
  #rows: FetchedRow[] = [];
  #isEnded = false;
  #waiting: (() => void)[] = [];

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
  async room(count: number): Promise<void> {
    await this.#until(() => this.hasRoom(count));
  }

  put(rows: readonly FetchedRow[]): void {
    this.#rows = this.#rows.concat(rows);
    this.#wake();
  }

  /** Says that no more rows will come. */
  end(): void {
    this.#isEnded = true;
    this.#wake();
  }

  /** Waits for any rows, and gives at most `count`. It gives none once all are taken. */
  async take(count: number): Promise<FetchedRow[]> {
    await this.#until(() => this.size > 0 || this.#isEnded);
    const taken = this.#rows.splice(0, count);
    this.#wake();
    return taken;
  }

  async #until(isMet: () => boolean): Promise<void> {
    this.#signal.throwIfAborted();
    while (!isMet()) {
      await untilAborted(new Promise<void>((wake) => this.#waiting.push(wake)), this.#signal);
    }
  }

  #wake(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }
}
