import type { NodeOf } from '../measure/node';
import { groupsAlong } from './model';
import { elsewhere, type Context, type Planned } from './planned';

/** Plans a measure at the parent: without the finest of the cell's groups in a hierarchy. */
export function planParent({ of, hierarchy, depth }: NodeOf<'parent'>, context: Context): Planned {
  const { scope } = context;
  const dropped = groupsAlong(hierarchy, context).slice(-depth);
  const groups = scope.groups.filter((group) => !dropped.includes(group));
  return elsewhere(of, context, { ...scope, groups });
}
