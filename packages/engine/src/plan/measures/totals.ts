import type { NodeOf } from '../../language/measure/node';
import { isSlicing } from '../../model/hierarchy';
import type { BoundGroup } from '../bind-group';
import { groupsInHierarchy } from './common/levels';
import { planInScope, type MeasureContext, type PlannedMeasure } from './common/planned-measure';

/** Plans a measure at the parent, by dropping the scope's finest `depth` groups in a hierarchy. */
export function planParent(
  { of, hierarchy, depth }: NodeOf<'parent'>,
  context: MeasureContext,
): PlannedMeasure {
  const groups = groupsInHierarchy(hierarchy, context);
  const names = groups.map(({ column }) => column.name);
  // Inside an "Other", per() can add a second group for the same level. The two count as one.
  const left = [...new Set(names)].slice(-depth);
  return totalOver(
    groups.filter(({ column }) => left.includes(column.name)),
    of,
    context,
  );
}

/** Plans a measure totalled over some hierarchies or, if `isMarginal`, over all the others. */
export function planTotal(
  { of, hierarchies, isMarginal }: NodeOf<'total'>,
  context: MeasureContext,
): PlannedMeasure {
  const named = hierarchies.flatMap((hierarchy) => groupsInHierarchy(hierarchy, context));
  return totalOver(
    context.scope.groups.filter((group) => named.includes(group) !== isMarginal),
    of,
    context,
  );
}

function totalOver(
  dropped: readonly BoundGroup[],
  of: NodeOf<'total'>['of'],
  context: MeasureContext,
): PlannedMeasure {
  const { scope, planner } = context;
  const groups = scope.groups.filter(
    (group) => !dropped.includes(group) || isSlicing(group, planner.source),
  );
  return planInScope(of, context, { ...scope, groups });
}
