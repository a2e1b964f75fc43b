import { ImkitError, isRange, quote, rangesOf, toFilter, type FilterInput } from '@imkit/engine';
import type { SourceResolver } from '../source-resolver';
import { boundSourceOf, rememberSource } from './base-filter';
import { toStoredFilter } from './resolve-filter';
import { isPick, replaces, sameKind, type Filters, type StoredFilter } from './stored-filter';

/**
 * Identifies a stored filter: the filter itself, its id, or a filter of the same kind and field.
 */
export type FilterRef = string | (FilterInput & Partial<Pick<StoredFilter, 'id' | 'source'>>);

/** Returns a filter's replacement, or undefined to remove it. */
export type FilterEdit = (filter: StoredFilter) => StoredFilter | undefined;

/** Edits the filters that match a reference. If none matches, nothing changes. */
export function editFilter(
  filters: Filters,
  ref: FilterRef,
  sources: SourceResolver,
  edit: FilterEdit,
): Filters {
  const matches = matcherOf(ref, sources);
  return filters.flatMap((existing) => (matches(existing) ? (edit(existing) ?? []) : existing));
}

function matcherOf(ref: FilterRef, sources: SourceResolver): (existing: StoredFilter) => boolean {
  if (typeof ref === 'string') return (existing) => existing.id === ref;
  const filter = toFilter(ref);
  // An initial filter may have no source yet, and its id can still change when its label is known.
  if (ref.id !== undefined && ref.source !== '') return matcherOf(ref.id, sources);
  const name = ref.source ?? sources.sourceByLabel(filter.field, filter.label) ?? '';
  const field = sources.names.includes(name) && sources.peek(name)?.fields.get(filter.field);
  if (field) {
    const stored = toStoredFilter(filter, name, field);
    return (existing) => replaces(stored, existing);
  }
  const names = [filter.field, filter.label ?? filter.field];
  return (existing) =>
    names.some((each) => sources.refersTo(each, existing)) && sameKind(existing, filter);
}

/** Copies a filter with some properties changed, and recomputes its id. */
export function withChanges(filter: StoredFilter, changes: Partial<StoredFilter>): StoredFilter {
  const { source, field: name, label, fieldLabel = label, type, format } = filter;
  const changed = toStoredFilter({ ...filter, ...changes }, source, {
    name,
    label: fieldLabel,
    type,
    format,
  });
  return rememberSource(changed, boundSourceOf(filter));
}

/** Turns `IN` into `NOT IN`, and back. */
export function flipped(filter: StoredFilter): StoredFilter {
  if (isPick(filter)) return withChanges(filter, { operation: 'NOT IN' });
  if (filter.operation === 'NOT IN') return withChanges(filter, { operation: 'IN' });
  const message = `Cannot flip the ${filter.operation} filter on ${quote(filter.label)}. Only IN and NOT IN flip.`;
  throw new ImkitError('INVALID_FILTER', message);
}

/** Removes one of the entries that `describeFilter` lists. Returns undefined if none is left. */
export function withoutValue(filter: StoredFilter, index: number): StoredFilter | undefined {
  const entries = isRange(filter.operation)
    ? [...rangesOf(filter), ...(filter.values.includes(null) ? [[null]] : [])]
    : filter.values.map((value) => [value]);
  const values = entries.filter((_, position) => position !== index).flat();
  return values.length === filter.values.length ? filter : withValues(filter, values);
}

/** Replaces a filter's values. Returns undefined if there are none. */
export function withValues(
  filter: StoredFilter,
  values: StoredFilter['values'],
): StoredFilter | undefined {
  if (values.length === 0) return undefined;
  const isRangeless = isRange(filter.operation) && values[0] === null;
  return withChanges(filter, { values, ...(isRangeless && { operation: 'IN' }) });
}
