import { ImkitError, isRange, quote, rangesOf, toFilter, type FilterInput } from '@imkit/engine';
import { storeFilter } from './resolve-filter';
import { isNamed, isPick, sameKind, type Filters, type StoredFilter } from './stored-filter';

/** A stored filter, its id, or any filter of the same kind on the same field. */
export type FilterRef = string | (FilterInput & Partial<Pick<StoredFilter, 'id' | 'source'>>);

/** What to put in a filter's place. Nothing removes it. */
export type FilterEdit = (filter: StoredFilter) => StoredFilter | undefined;

/** Edits the filters that a reference means. One that means none changes nothing. */
export function editFilter(filters: Filters, ref: FilterRef, edit: FilterEdit): Filters {
  const isMeant = matcherOf(ref);
  return filters.flatMap((held) => (isMeant(held) ? (edit(held) ?? []) : held));
}

function matcherOf(ref: FilterRef): (held: StoredFilter) => boolean {
  if (typeof ref === 'string') return (held) => held.id === ref;
  const filter = toFilter(ref);
  // A starting filter has no source yet, and its id can still change with its label.
  if (ref.id !== undefined && ref.source !== '') return matcherOf(ref.id);
  const names = [filter.field, filter.label ?? filter.field];
  return (held) => names.some((name) => isNamed(held, name)) && sameKind(held, filter);
}

/** The same filter with other contents, and the id that goes with them. */
export function revise(filter: StoredFilter, changes: Partial<StoredFilter>): StoredFilter {
  const { source, field: name, label, fieldLabel = label, type, format } = filter;
  return storeFilter({ ...filter, ...changes }, source, { name, label: fieldLabel, type, format });
}

/** Turns `IN` into `NOT IN`, and back. */
export function flipped(filter: StoredFilter): StoredFilter {
  if (isPick(filter)) return revise(filter, { operation: 'NOT IN' });
  if (filter.operation === 'NOT IN') return revise(filter, { operation: 'IN' });
  const message = `Cannot flip the ${filter.operation} filter on ${quote(filter.label)}. Only IN and NOT IN flip.`;
  throw new ImkitError('INVALID_FILTER', message);
}

/** A filter without one entry of those that `describeFilter` lists, or nothing if it was the last. */
export function withoutValue(filter: StoredFilter, index: number): StoredFilter | undefined {
  const entries = isRange(filter.operation)
    ? [...rangesOf(filter), ...(filter.values.includes(null) ? [[null]] : [])]
    : filter.values.map((value) => [value]);
  const values = entries.filter((_, position) => position !== index).flat();
  return values.length === filter.values.length ? filter : withValues(filter, values);
}

/** A filter with other values, or nothing if there are none. */
export function withValues(
  filter: StoredFilter,
  values: StoredFilter['values'],
): StoredFilter | undefined {
  if (values.length === 0) return undefined;
  const isRangeless = isRange(filter.operation) && values[0] === null;
  return revise(filter, { values, ...(isRangeless && { operation: 'IN' }) });
}
