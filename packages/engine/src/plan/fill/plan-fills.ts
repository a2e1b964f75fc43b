import type { Runtime } from '../../model/runtime';
import { fieldOf } from '../../model/source';
import type { BoundGroup, Fill } from '../bind-group';
import type { ResultShape } from '../layout/result-shape';
import { createPlanner } from '../plan-measure';
import type { Planner } from '../planner';
import type { BoundFilter } from '../scope';
import { bucketFill, dividesField } from './bucket-fill';
import { memberFill, memberPathOf } from './member-fill';

/**
 * Gives a `Fill` to each group that asks for one, and to the groups that depend on it: other buckets
 * of its field, and its ancestors in a hierarchy. `memberPlanner` must then be fetched.
 */
export function planFills(
  shape: ResultShape,
  filters: readonly BoundFilter[],
  runtime: Runtime,
): { shape: ResultShape; memberPlanner?: Planner } {
  const { levels, source } = shape;
  const groups = levels.map(({ group }) => group);
  const filled = levels.flatMap(({ group, fills }) => (fills ? group : []));
  if (filled.length === 0) return { shape };
  const planner = createPlanner(source, { groups: [], filters }, runtime).fork({
    ignoresFilters: true,
  });
  const fills = new Map<BoundGroup, Fill>();

  // Deeper levels go first, since their lists cover their ancestors.
  const paths = filled
    .flatMap(({ column }) => (column.bucket ? [] : [memberPathOf(column.field!, source)]))
    .sort((a, b) => b.length - a.length);
  for (const path of paths) {
    const linked = groups.filter(
      (group) => path.includes(group.column.field ?? '') && !fills.has(group),
    );
    if (linked.length === 0) continue;
    const fill = memberFill(path, linked, planner);
    for (const group of linked) fills.set(group, fill);
  }

  for (const { column, expression } of filled) {
    if (expression.kind !== 'bucket' || !column.bucket) continue;
    // An empty bucket has no value to show for a group on the field itself.
    if (groups.some((group) => group.column.field === column.field && !group.column.bucket))
      continue;
    const field = fieldOf(source, column.field!, expression.of.type);
    const fill = bucketFill(field, filters);
    for (const group of groups)
      if (dividesField(group, field) && !fills.has(group)) fills.set(group, fill);
  }

  const withFills = levels.map((level) => {
    const fill = fills.get(level.group);
    return fill ? { ...level, group: { ...level.group, fill } } : level;
  });
  return { shape: { ...shape, levels: withFills }, memberPlanner: planner };
}
