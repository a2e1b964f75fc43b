import type { FilterStore } from '../change/filter-store';

/**
 * A drag rests when it has made no step for this many ticks in a row. One long timer would take a
 * page that is too busy to read the pointer for a pointer that rests.
 */
const REST_TICKS = 10;
const TICK_MS = 25;

/** Tells whether a drag is moving, and when it rests or is released. */
export class DragPace {
  #rest: { readonly promise: Promise<void>; readonly resolve: () => void } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDrag = false;

  constructor(store: FilterStore) {
    store.subscribe(({ draggedVisualId, applied }, before) => {
      if (applied !== before.applied)
        this.#isDrag = (draggedVisualId ?? before.draggedVisualId) !== undefined;
      if (draggedVisualId === undefined) this.#stop();
      else if (applied !== before.applied) this.#step();
    });
  }

  /** While a drag is moving, a promise that resolves when it stops. Visuals then load together. */
  get untilRest(): Promise<void> | undefined {
    return this.#rest?.promise;
  }

  /** Whether the latest change to the filters came from a drag, which may have been released since. */
  get isDrag(): boolean {
    return this.#isDrag;
  }

  #step(): void {
    if (!this.#rest) {
      let resolve!: () => void;
      this.#rest = { promise: new Promise((done) => (resolve = done)), resolve };
    }
    clearTimeout(this.#timer);
    this.#countDown(REST_TICKS);
  }

  #countDown(ticks: number): void {
    if (ticks === 0) this.#stop();
    else this.#timer = setTimeout(() => this.#countDown(ticks - 1), TICK_MS);
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#rest?.resolve();
    this.#rest = undefined;
  }
}
