import { concurrently, type Task } from '../scan/async/task';
import type { Condition } from '../scan/expression';

/** The choice of one member of a slicing level for each cell of a scope. */
export interface Slice {
  /** Equal for slices that choose the same members. */
  readonly key: string;
  /** Looks up the members, and returns the condition that selects their rows. */
  condition(): Task<Condition>;
}

/** Text that is equal for equal lists of slices. */
export function keyOfSlices(slices: readonly Slice[]): string {
  return slices.map(({ key }) => key).join();
}

/** Looks up the members of some slices side by side, and returns their conditions by key. */
export function* resolveSlices(slices: readonly Slice[]): Task<Map<string, Condition>> {
  const conditions = new Map<string, Condition>();
  const distinctSlices = new Map(slices.map((slice) => [slice.key, slice]));
  yield* concurrently(
    Array.from(distinctSlices, function* ([key, slice]): Task<void> {
      conditions.set(key, yield* slice.condition());
    }),
  );
  return conditions;
}
