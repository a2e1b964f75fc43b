import type { Column } from '../scan/columns/column';
import type { BoundGroup } from './bind-group';
import type { Planner } from './planner';

/** The weights of some members of a group, if its field has an order of its own. */
export function memberWeights(
  { column }: BoundGroup,
  members: Column,
  planner: Planner,
): Column | undefined {
  const listed = column.bucket ? undefined : planner.source.fields.get(column.field ?? '')?.members;
  const weights = listed
    ? new Map(listed.map((member, i) => [member, i]))
    : planner.derived.weightsOf(column.field);
  return weights && members.map('number', (member) => weights.get(member) ?? null);
}

/** The columns that put some members of a group in their order. */
export function memberOrder(group: BoundGroup, members: Column, planner: Planner): Column[] {
  return [memberWeights(group, members, planner) ?? [], members].flat();
}
