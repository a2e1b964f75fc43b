import { concurrently, type Task } from '../scan/async/task';

/**
 * Thrown by a measure's `read` when the cells that it is given need scans that it has only now
 * requested. Reading is synchronous, so `readAll` catches this, fetches, and reads again.
 */
export class LateScans extends Error {
  constructor(readonly planner: { fetch(): Task<void> }) {
    super('A measure was read before its scans were fetched.');
  }
}

/** Calls functions that read measures. The late scans of all of them are fetched in one round. */
export function* readAll(reads: readonly (() => void)[]): Task<void> {
  for (let remaining = reads; remaining.length > 0;) {
    const planners = new Set<LateScans['planner']>();
    remaining = remaining.filter((read) => {
      try {
        read();
        return false;
      } catch (error) {
        if (!(error instanceof LateScans)) throw error;
        planners.add(error.planner);
        return true;
      }
    });
    yield* concurrently(Array.from(planners, (planner) => planner.fetch()));
  }
}

/** Calls one function that reads measures, and returns its result. */
export function* readOne<Result>(read: () => Result): Task<Result> {
  let result: Result;
  yield* readAll([() => (result = read())]);
  return result!;
}
