/** Long-running work, as a generator that yields wherever it can be paused. */
export type Sliced<Result> = Generator<void, Result, void>;

/** How long one slice of work blocks the thread, in milliseconds. */
const SLICE_MS = 6;

/** Runs sliced work to completion without pausing. */
export function runUnsliced<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Visits `count` positions, and pauses the more often, the higher the `cost` of each is. */
export function* visitInSlices(
  count: number,
  cost: number,
  visit: (position: number) => void,
): Sliced<void> {
  const stride = Math.ceil(2 ** 17 / cost);
  for (let position = 0; position < count; yield) {
    const end = Math.min(position + stride, count);
    while (position < end) visit(position++);
  }
}

/** Runs work in time slices. The first runs at once, so new work never queues behind older work. */
export async function runInSlices<Result>(
  work: Sliced<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (; ; await nextTask()) {
    signal?.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
  }
}

/** Keeps work that starts together from adding up its first slices into one long task. */
export class SliceBudget {
  #deadline: number | undefined;

  /** Whether the current task has time left for a slice. */
  hasTime(): boolean {
    if (this.#deadline === undefined) {
      this.#deadline = performance.now() + SLICE_MS;
      void nextTask().then(() => (this.#deadline = undefined));
    }
    return performance.now() < this.#deadline;
  }
}

/** Yields to the event loop. It avoids timers, which browsers delay by a second in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
