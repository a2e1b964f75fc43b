import { enabled, replaces, type Filters } from '../filter/stored-filter';
import { isEqual } from '../plain-data';

/** What a change does to the filters. */
export interface Diff {
  /** Filters that are new, changed or enabled again. */
  readonly added: Filters;
  /** Filters that are gone, with none in their place. */
  readonly deleted: Filters;
  readonly disabled: Filters;
}

/** Compares the filters before and after a change. */
export function diffFilters(before: Filters, after: Filters): Diff {
  return {
    added: enabled(after).filter((filter) => !before.some((held) => isEqual(held, filter))),
    deleted: before.filter((held) => !after.some((filter) => replaces(filter, held))),
    disabled: after.filter(
      (filter) => filter.disabled && enabled(before).some((held) => replaces(filter, held)),
    ),
  };
}
