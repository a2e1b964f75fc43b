import { quote } from '@imkit/engine';
import type { FilterNotice } from '../change/events';
import { revise } from '../filter/edit-filter';
import {
  enabled,
  isNamed,
  replaces,
  type Filters,
  type StoredFilter,
} from '../filter/stored-filter';
import { isEqual } from '../plain-data';
import type { Restriction } from './restriction';

/** What is left of a change, and why the rest was refused. */
export interface Restricted {
  readonly filters: Filters;
  readonly notices: readonly FilterNotice[];
}

/** Cuts a proposed set of filters down to what the restrictions allow, given the current set. */
export function restrict(
  current: Filters,
  proposed: Filters,
  restrictions: readonly Restriction[],
): Restricted {
  let filters = proposed;
  const notices: FilterNotice[] = [];
  const limitsOn = (filter: StoredFilter): Restriction[] =>
    restrictions.filter((restriction) => isNamed(filter, restriction.filter));
  const parentsOf = (filter: StoredFilter): string[] =>
    limitsOn(filter).flatMap(({ dependsOn }) => dependsOn ?? []);
  const isNew = (filter: StoredFilter): boolean => !current.some((held) => isEqual(held, filter));
  const put = (old: StoredFilter, ...replacements: Filters): void => {
    filters = filters.flatMap((filter) => (filter === old ? replacements : filter));
  };
  const refuse = (filter: StoredFilter, reason: FilterNotice['reason'], problem: string): void => {
    notices.push({ reason, filter, message: `The filter on ${quote(filter.label)} ${problem}.` });
  };
  const undo = (filter: StoredFilter): void => {
    const isGone = (held: StoredFilter): boolean => !filters.includes(held);
    put(filter, ...current.filter((held) => replaces(filter, held) && isGone(held)));
  };

  for (const filter of proposed) {
    if (!limitsOn(filter).some(({ add }) => add === false) || !isNew(filter)) continue;
    if (filter.disabled && current.some((held) => replaces(filter, held))) continue;
    refuse(filter, 'add', 'cannot be added');
    undo(filter);
  }

  // A protected filter protects those it depends on, or it would go with them.
  const kept = new Set(
    enabled(current).filter((held) => limitsOn(held).some(({ remove }) => remove === false)),
  );
  for (const held of kept) {
    for (const name of parentsOf(held)) {
      for (const parent of enabled(current)) if (isNamed(parent, name)) kept.add(parent);
    }
    if (enabled(filters).some((filter) => replaces(filter, held))) continue;
    refuse(held, 'remove', 'cannot be removed');
    filters = filters.filter((filter) => !replaces(filter, held));
    filters = filters.toSpliced(current.indexOf(held), 0, held);
  }

  const has = (list: Filters, name: string): boolean => list.some((each) => isNamed(each, name));
  const missingParent = (filter: StoredFilter): string | undefined =>
    parentsOf(filter).find((name) => !has(filter.disabled ? filters : enabled(filters), name));
  const seen = new Set<string>();
  for (let orphan; (orphan = filters.find((filter) => missingParent(filter) !== undefined));) {
    const parent = missingParent(orphan)!;
    if (isNew(orphan) && !seen.has(orphan.id)) {
      refuse(orphan, 'dependsOn', `needs a filter on ${quote(parent)} first`);
      undo(orphan);
    } else if (has(filters, parent)) put(orphan, revise(orphan, { disabled: true }));
    else put(orphan);
    seen.add(orphan.id);
  }
  return { filters, notices };
}
