/** Long work, which yields wherever it could be put down. */
export type Sliced<Result> = Generator<void, Result, void>;

/** How long sliced work keeps the thread, in milliseconds. */
const TURN = 6;

/** Does all of the work now. */
export function atOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does the work in short turns. Its first is now, so newer work never queues behind older. */
export async function inTurns<Result>(work: Sliced<Result>, signal?: AbortSignal): Promise<Result> {
  for (; ; await nextTask()) {
    signal?.throwIfAborted();
    const turnEnds = performance.now() + TURN;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < turnEnds);
  }
}

/** Lets other tasks run. A timer would do, but browsers delay those, by a second in a hidden tab. */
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
