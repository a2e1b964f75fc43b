import type { Planner } from '../../plan/planner';
import { resolveSlices } from '../../plan/slice';
import type { Task } from '../../scan/async/task';
import type { Condition } from '../../scan/expression';
import { keyOf } from '../../scan/walk';

/** Rewrites a subquery's conditions so that they select the snapshots that `added` ones leave. */
export type ChooseSnapshots = (
  where: readonly Condition[],
  added: readonly Condition[],
) => Task<Condition[]>;

/** Lets the filters of an outer query change the snapshots that a subquery's planner has chosen. */
export function* snapshotChooser(planner: Planner): Task<ChooseSnapshots> {
  const { scope } = planner;
  const chosenKeys = new Set<string>();
  function* snapshotsUnder(conditions: readonly Condition[]): Task<Condition[]> {
    const filters = [
      ...scope.filters,
      ...conditions.map((condition) => ({ fields: [], condition })),
    ];
    const snapshots = [...(yield* resolveSlices(planner.slicesOf({ ...scope, filters }))).values()];
    for (const snapshot of snapshots) chosenKeys.add(keyOf(snapshot));
    return snapshots;
  }
  yield* snapshotsUnder([]);
  return function* (where, added) {
    const kept = where.filter((condition) => !chosenKeys.has(keyOf(condition)));
    return [...kept, ...(yield* snapshotsUnder([...kept, ...added]))];
  };
}
