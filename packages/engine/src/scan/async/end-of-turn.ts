/** Longer than the promise chains that lead from one event to the scans that it causes. */
const MICROTASKS = 64;

/**
 * Lets the promise chains of the current task run on, until `progress` has stopped changing. Unlike
 * a timer, it takes microseconds, and neither a frame nor a hidden tab delays it.
 */
export async function endOfTurn(progress: () => number = () => 0): Promise<void> {
  for (let idle = 0, seen = progress(); idle < MICROTASKS; idle++) {
    await Promise.resolve();
    if (progress() !== seen) [idle, seen] = [0, progress()];
  }
}
