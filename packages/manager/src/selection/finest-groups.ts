import { GRANULARITIES, groupsOf, type Group, type Query } from '@imkit/engine';

/** The groups that a mark has a member of. Of a field in sets, that is the field, not the set. */
export function markGroups(query: Query): Group[] {
  return groupsOf(query).map((group) => (group.sets ? { field: group.field } : group));
}

/** The groups with each field once. Of months within years, it is the month that places a mark. */
export function finestGroups<G extends Group>(groups: readonly G[]): G[] {
  return groups.filter((group) => {
    const onField = groups.filter(({ field }) => field === group.field);
    return group === onField.toSorted((a, b) => width(a) - width(b))[0];
  });
}

/** Whether a group cuts its field into ranges. */
export function hasBuckets(group: Group | undefined): boolean {
  return group !== undefined && width(group) > 0;
}

function width({ granularity, step = 0 }: Group): number {
  return granularity ? GRANULARITIES.indexOf(granularity) + 1 : step;
}
