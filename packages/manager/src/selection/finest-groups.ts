import { GRANULARITIES, groupsOf, type Group, type Query } from '@imkit/engine';

/** The groups that identify a mark. A group with `sets` is reduced to its plain field. */
export function markGroups(query: Query, rowFields?: readonly string[]): Group[] {
  if (rowFields) return rowFields.map((field) => ({ field }));
  return groupsOf(query).map((group) => (group.sets ? { field: group.field } : group));
}

/** Keeps only the finest group on each field. For months within years, that is the month. */
export function finestGroups<G extends Group>(groups: readonly G[]): G[] {
  return groups.filter((group) => {
    const onField = groups.filter(({ field }) => field === group.field);
    return group === onField.toSorted((a, b) => width(a) - width(b))[0];
  });
}

/** Whether a group divides its field into ranges, by `granularity` or `step`. */
export function hasBuckets(group: Group | undefined): boolean {
  return group !== undefined && width(group) > 0;
}

function width({ granularity, step = 0 }: Group): number {
  return granularity ? GRANULARITIES.indexOf(granularity) + 1 : step;
}
