import { enabled, replaces, type Filters } from '../filter/stored-filter';
import { isEqual } from '../plain-data';

/** The difference between two lists of filters. */
export interface FilterDiff {
  /** Filters that are new, changed or enabled again. */
  readonly added: Filters;
  /** Filters that were removed and not replaced. */
  readonly deleted: Filters;
  readonly disabled: Filters;
}

/** Compares the filters before and after a change. */
export function diffFilters(before: Filters, after: Filters): FilterDiff {
  return {
    added: enabled(after).filter((filter) => !before.some((existing) => isEqual(existing, filter))),
    deleted: before.filter((existing) => !after.some((filter) => replaces(filter, existing))),
    disabled: after.filter(
      (filter) => filter.disabled && enabled(before).some((existing) => replaces(filter, existing)),
    ),
  };
}
