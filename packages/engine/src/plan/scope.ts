import type { Condition } from '../scan/expression';
import { testsOf } from '../scan/walk';
import type { BoundGroup } from './bind-group';

/** A filter that has been validated against its source and converted to a condition. */
export interface BoundFilter {
  /** The fields that it tests. */
  readonly fields: readonly string[];
  readonly condition: Condition;
  /**
   * Set for a measure's own filter, which restricts only that measure's aggregates in a shared
   * scan.
   */
  readonly inMeasure?: boolean;
}

/** The groups and filters under which a measure is read. */
export interface Scope {
  readonly groups: readonly BoundGroup[];
  readonly filters: readonly BoundFilter[];
  /** Slicing levels that stay at one member, although a measure such as `per` has grouped by them. */
  readonly pinnedSlices?: readonly string[] | undefined;
  /** Slicing levels whose members a measure explicitly adds up, as the whole of a `rate` does. */
  readonly crossedSlices?: readonly string[] | undefined;
}

/** Whether a group is on a level, which is named by its field or by the group's own name. */
export function isOnLevel({ column }: BoundGroup, level: string): boolean {
  return column.field === level || column.name === level;
}

/** The scope's groups on a level, excluding "Other" groups. */
export function groupsOn(scope: Scope, level: string): BoundGroup[] {
  return scope.groups.filter((group) => isOnLevel(group, level) && !group.isOther);
}

/** Whether a filter tests only these fields. */
export function isOnFields(filter: BoundFilter, fields: readonly string[]): boolean {
  return filter.fields.length > 0 && filter.fields.every((field) => fields.includes(field));
}

/**
 * Whether a filter can be tested on the members of some fields. One on a whole list cannot, since
 * the rows that it keeps have other elements too.
 */
export function isOnMembers(filter: BoundFilter, fields: readonly string[]): boolean {
  return (
    isOnFields(filter, fields) &&
    !testsOf(filter.condition).some(
      ({ of }) => of.kind === 'column' && typeof of.list?.read === 'object',
    )
  );
}

/** The scope without its filters on some fields. */
export function withoutFilters(scope: Scope, fields: readonly string[]): Scope {
  return {
    ...unpinned(scope, fields),
    filters: scope.filters.filter((filter) => !isOnFields(filter, fields)),
  };
}

/** The scope with some slicing levels free to take any member again. */
export function unpinned(scope: Scope, fields: readonly string[]): Scope {
  return { ...scope, pinnedSlices: scope.pinnedSlices?.filter((field) => !fields.includes(field)) };
}

/** The scope with only the filters that apply to its whole scan. */
export function withoutMeasureFilters(scope: Scope): Scope {
  return { ...scope, filters: scope.filters.filter(({ inMeasure }) => !inMeasure) };
}

/**
 * Turns measure filters into filters on the whole scan, so that only cells that pass are listed.
 */
export function promoteMeasureFilters(scope: Scope): Scope {
  return { ...scope, filters: scope.filters.map((filter) => ({ ...filter, inMeasure: false })) };
}
