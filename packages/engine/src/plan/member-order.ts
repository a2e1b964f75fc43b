import { collated } from '../scan/columns/collate';
import type { Column } from '../scan/columns/column';
import type { BoundGroup } from './bind-group';
import type { Planner } from './planner';

/** The sort weights of a group's members, or undefined if its field has no custom order. */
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

/**
 * The sort key columns for a group's members: custom weights if any, then the members themselves.
 */
export function memberOrder(group: BoundGroup, members: Column, planner: Planner): Column[] {
  const compare = planner.source.fields.get(group.column.field ?? '')?.compare;
  return [memberWeights(group, members, planner) ?? [], collated(members, compare)].flat();
}
