import { quote } from '@imkit/engine';
import type { FilterNotice } from '../change/events';
import { withChanges } from '../filter/edit-filter';
import { isSameSelection } from '../filter/same-filter';
import { enabled, replaces, type Filters, type StoredFilter } from '../filter/stored-filter';
import { isEqual } from '../plain-data';
import type { SourceReader } from '../source-resolver';
import type { Restriction } from './restriction';

/** The filters that the restrictions allow, and a notice for each rejected change. */
export interface RestrictResult {
  readonly filters: Filters;
  readonly notices: readonly FilterNotice[];
}

/** Applies the restrictions to a proposed change from the `current` filters. */
export function restrict(
  current: Filters,
  proposed: Filters,
  restrictions: readonly Restriction[],
  sources: Pick<SourceReader, 'refersTo'>,
): RestrictResult {
  const isNamed = (filter: StoredFilter, name: string): boolean => sources.refersTo(name, filter);
  let filters = proposed;
  const notices: FilterNotice[] = [];
  const restrictionsOn = (filter: StoredFilter): Restriction[] =>
    restrictions.filter((restriction) => isNamed(filter, restriction.filter));
  const parentsOf = (filter: StoredFilter): string[] =>
    restrictionsOn(filter).flatMap(({ dependsOn }) => dependsOn ?? []);
  const isNew = (filter: StoredFilter): boolean =>
    !current.some((existing) => isEqual(existing, filter));
  const replace = (old: StoredFilter, ...replacements: Filters): void => {
    filters = filters.flatMap((filter) => (filter === old ? replacements : filter));
  };
  const reject = (
    filter: StoredFilter,
    reason: FilterNotice['reason'],
    problem: string,
    dependsOn?: string,
  ): void => {
    const message = `The filter on ${quote(filter.label)} ${problem}.`;
    notices.push({ reason, filter, message, ...(dependsOn && { dependsOn }) });
  };
  const revert = (filter: StoredFilter): void => {
    const isGone = (existing: StoredFilter): boolean => !filters.includes(existing);
    replace(
      filter,
      ...current.filter((existing) => replaces(filter, existing) && isGone(existing)),
    );
  };

  for (const filter of proposed) {
    if (!restrictionsOn(filter).some(({ add }) => add === false) || !isNew(filter)) continue;
    if (filter.disabled && current.some((existing) => replaces(filter, existing))) continue;
    reject(filter, 'add', 'cannot be added');
    revert(filter);
  }

  // A filter that cannot be removed also protects its dependencies, since removing one of those
  // would remove it too.
  const protectedFilters = new Set(
    enabled(current).filter((existing) =>
      restrictionsOn(existing).some(({ remove }) => remove === false),
    ),
  );
  for (const existing of protectedFilters) {
    for (const name of parentsOf(existing)) {
      for (const parent of enabled(current))
        if (isNamed(parent, name)) protectedFilters.add(parent);
    }
    if (enabled(filters).some((filter) => replaces(filter, existing))) continue;
    reject(existing, 'remove', 'cannot be removed');
    filters = filters.filter((filter) => !replaces(filter, existing));
    filters = filters.toSpliced(current.indexOf(existing), 0, existing);
  }

  const has = (list: Filters, name: string): boolean => list.some((each) => isNamed(each, name));
  const missingParent = (filter: StoredFilter): string | undefined =>
    parentsOf(filter).find((name) => !has(filter.disabled ? filters : enabled(filters), name));
  const seen = new Set<string>();
  const findOrphan = (): StoredFilter | undefined =>
    filters.find((filter) => missingParent(filter) !== undefined);
  for (let orphan = findOrphan(); orphan; orphan = findOrphan()) {
    const parent = missingParent(orphan)!;
    if (isNew(orphan) && !seen.has(orphan.id)) {
      reject(orphan, 'dependsOn', `needs a filter on ${quote(parent)} first`, parent);
      revert(orphan);
    } else if (has(filters, parent) && !orphan.disabled) {
      replace(orphan, withChanges(orphan, { disabled: true, disabledWithParent: true }));
    } else replace(orphan);
    seen.add(orphan.id);
  }

  const findReturning = (): StoredFilter | undefined =>
    filters.find(
      (filter) =>
        filter.disabledWithParent && parentsOf(filter).every((name) => has(enabled(filters), name)),
    );
  const wasStored = (parent: StoredFilter): boolean =>
    current.some((existing) => replaces(parent, existing) && isSameSelection(parent, existing));
  for (let child = findReturning(); child; child = findReturning()) {
    const names = parentsOf(child);
    const parents = enabled(filters).filter((each) => names.some((name) => isNamed(each, name)));
    // Under another parent than the one that it was disabled with, the filter stays disabled.
    const disabled = parents.length === 0 || !parents.every(wasStored);
    replace(child, withChanges(child, { disabled, disabledWithParent: false }));
  }
  return { filters, notices };
}
