import type { NodeOf } from '../../language/measure/node';
import { isSlicing } from '../../model/hierarchy';
import type { BoundGroup } from '../bind-group';
import { groupsAlong } from './levels';
import { elsewhere, type Context, type Planned } from './planned';

/** Plans a measure at the parent: without the finest of the cell's groups in a hierarchy. */
export function planParent({ of, hierarchy, depth }: NodeOf<'parent'>, context: Context): Planned {
  const groups = groupsAlong(hierarchy, context);
  const names = groups.map(({ column }) => column.name);
  // Within an "Other", per() can add the level's own members. The two are one step.
  const left = [...new Set(names)].slice(-depth);
  return totalOver(
    groups.filter(({ column }) => left.includes(column.name)),
    of,
    context,
  );
}

/** Plans a measure at the top of some hierarchies, or of all others. */
export function planTotal(
  { of, hierarchies, isMarginal }: NodeOf<'total'>,
  context: Context,
): Planned {
  const named = hierarchies.flatMap((hierarchy) => groupsAlong(hierarchy, context));
  return totalOver(
    context.scope.groups.filter((group) => named.includes(group) !== isMarginal),
    of,
    context,
  );
}

function totalOver(
  dropped: readonly BoundGroup[],
  of: NodeOf<'total'>['of'],
  context: Context,
): Planned {
  const { scope, planner } = context;
  const groups = scope.groups.filter(
    (group) => !dropped.includes(group) || isSlicing(group, planner.source),
  );
  return elsewhere(of, context, { ...scope, groups });
}
