import { isNumeric, type Source, type Value } from '@imkit/engine';
import { isEqual } from '../plain-data';
import { PendingSourceError, type SourceResolver } from '../source-resolver';
import { boundSourceOf } from './base-filter';
import { mapToSource } from './cross-source';
import { matchingField } from './match-field';
import { bindToSource, resolveFilter } from './resolve-filter';
import type { StoredFilter } from './stored-filter';

/** Whether a filter has yet to meet its field, because the source was absent, empty or failing. */
export function isProvisional(filter: StoredFilter): boolean {
  const field = boundSourceOf(filter)?.fields.get(filter.field);
  return !field || field.untyped === true;
}

/**
 * Validates a provisional filter, as it would have been if the data had been there from the start.
 * Returns it as it is while that is not possible, and throws if it is invalid.
 */
export function confirmFilter(filter: StoredFilter, sources: SourceResolver): StoredFilter {
  const own = sources.peek(filter.source);
  if (filter.source !== '' && !own) return filter;
  // A filter that names no source was given an empty one, which takes any field.
  const source = own && matchingField(filter, own) && own.name;
  const isGuess = boundSourceOf(filter) !== undefined || filter.source === '';
  try {
    const confirmed = resolveFilter(
      { ...filter, label: givenLabel(filter), source: isGuess ? source : filter.source },
      sources,
    );
    return isProvisional(confirmed) ? filter : confirmed;
  } catch (error) {
    if (error instanceof PendingSourceError) return filter;
    throw error;
  }
}

/**
 * Gives a filter the type, label and format that its field has in a new description. One whose
 * field is gone, or cannot hold its values, stays as it is. Visuals then ignore it.
 */
export function retypeFilter(
  filter: StoredFilter,
  before: Source | undefined,
  after: Source,
  { calendar }: SourceResolver,
): StoredFilter {
  const [old, field] = [before?.fields.get(filter.field), matchingField(filter, after)];
  if (!field || field.untyped) return filter;
  // A label links the filter to other sources, so new rows that bring no label do not remove it.
  const hasNewLabel = field.label !== old?.label && field.label !== field.name;
  // This also spares a filter on a field that its visual's own query defines differently.
  const isSame = !hasNewLabel && old?.type === field.type && isEqual(old.format, field.format);
  if (isSame && !old?.untyped) return filter;
  const mapped = mapToSource(filter, after, calendar);
  if (!mapped) return filter;
  const values = isNumeric(field.type) ? mapped.values.map(toNumber) : mapped.values;
  const label =
    filter.fieldLabel === undefined && filter.label === old?.label ? undefined : filter.label;
  return bindToSource({ ...filter, ...mapped, values, label }, after, calendar);
}

/** A label that is only the field's name was not chosen by anybody. */
function givenLabel({ label, field }: StoredFilter): string | undefined {
  return label === field ? undefined : label;
}

/** Reads text as a number, unless digits would be lost. */
function toNumber(value: Value): Value {
  const isExact = typeof value === 'string' && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER;
  return isExact ? Number(value) : value;
}
