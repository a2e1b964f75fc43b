import {
  bindFilter,
  didYouMean,
  FIELD_TYPES,
  fieldOf,
  formatOfField,
  ImkitError,
  isNumeric,
  isRange,
  parseTime,
  quote,
  toFilter,
  type Calendar,
  type Clock,
  type Field,
  type FieldType,
  type Source,
} from '@imkit/engine';
import { isList } from '../plain-data';
import { PendingSourceError, toError, type SourceResolver } from '../source-resolver';
import { rememberSource } from './base-filter';
import { findFieldByLabel } from './match-field';
import { kindsOf, type NewFilter, type StoredFilter } from './stored-filter';

/** Throws unless `filters` is an array. Passing a single filter is the usual mistake. */
export function checkFilterList(filters: unknown, where: string): void {
  if (isList(filters)) return;
  const message = `${quote(filters)} is not an array of filters. Write [filter("field").in(value)] as ${where}.`;
  throw new ImkitError('INVALID_FILTER', message);
}

/** Builds the stored form of a filter on a known field. Only the filter's shape is checked. */
export function toStoredFilter(
  input: NewFilter,
  source: string,
  field: Pick<Field, 'name' | 'label' | 'type' | 'format'>,
): StoredFilter {
  const filter = toFilter(input);
  const { label = field.label } = filter;
  const format = formatOfField(field);
  // Frozen, because listeners and rules receive the stored object itself.
  return Object.freeze({
    id: JSON.stringify([field.name, field.label, ...kindsOf(filter)]),
    ...filter,
    values: Object.freeze(filter.values),
    field: field.name,
    label,
    ...(label !== field.label && { fieldLabel: field.label }),
    source,
    type: field.type,
    ...(format && { format }),
    ...(typeof input.sender === 'string' && { sender: input.sender }),
    disabled: input.disabled === true,
    ...(input.disabled === true &&
      input.disabledWithParent === true && { disabledWithParent: true }),
  });
}

/** Builds a stored filter from its own data alone, for use until its source is described. */
export function toUnvalidatedFilter(input: NewFilter, sources: SourceResolver): StoredFilter {
  const { field: name, ...shown } = toFilter(input);
  const source = sources.names.find((each) => each === input.source);
  const {
    label = shown.label ?? name,
    type = likelyType(input),
    format,
  } = sources.declaredField(name, source);
  return toStoredFilter(input, source ?? '', { name, label, type, format });
}

/** The type to show a filter in while its field has none: the one it was saved with, or a guess. */
function likelyType(input: NewFilter & { readonly type?: unknown }): FieldType {
  const { operation, values } = toFilter(input);
  const isDays = isRange(operation) && parseTime(values[0] ?? null)?.type === 'date';
  return FIELD_TYPES.find((known) => known === input.type) ?? (isDays ? 'date' : 'string');
}

/** Checks a filter against a field of one source, and builds its stored form. */
export function bindToSource(
  given: NewFilter,
  source: Source,
  calendar: Calendar & Clock,
): StoredFilter {
  const field = fieldIn(source, given) ?? fieldOf(source, given.field);
  const input = field.type === 'string' && !field.untyped ? withTextValues(given) : given;
  bindFilter({ ...input, field: field.name }, source, calendar);
  const typed = field.untyped ? { ...field, type: likelyType(input) } : field;
  return rememberSource(toStoredFilter(input, source.name, typed), source);
}

/**
 * Finds the source that has a filter's field, and validates the filter against it. Throws the
 * engine's error if the filter is invalid. If the field may be in a source that has yet to arrive,
 * the filter is left unvalidated.
 */
export function resolveFilter(input: NewFilter, sources: SourceResolver): StoredFilter {
  const { field } = toFilter(input);
  const { calendar } = sources;
  const named = input.source ?? sources.sourceByLabel(field, input.label);
  if (named !== undefined) {
    return sources.isPending(named)
      ? toUnvalidatedFilter({ ...input, source: named }, sources)
      : bindToSource(input, sources.get(named), calendar);
  }

  const described = sources.names.flatMap((name) => sources.peek(name) ?? []);
  let firstError: Error | undefined;
  for (const source of described.filter((each) => fieldIn(each, input))) {
    try {
      return bindToSource(input, source, calendar);
    } catch (error) {
      firstError ??= toError(error);
    }
  }
  const undescribed = sources.names.find(
    (name) => !sources.peek(name) && !sources.failure(name) && !sources.isPending(name),
  );
  if (undescribed !== undefined) throw new PendingSourceError(undescribed);
  if (sources.names.some((name) => sources.isPending(name)))
    return toUnvalidatedFilter(input, sources);
  if (firstError) throw firstError;
  const open = described.find((source) => source.open);
  // The field may be in a source that failed to load, so that failure is the one to report.
  const failed = sources.names.find((name) => sources.failure(name));
  const source =
    open ??
    (failed === undefined ? closestSource(described, field) : undefined) ??
    sources.get(failed ?? sources.names[0] ?? '');
  return bindToSource(input, source, calendar);
}

/** Converts the numbers that a saved filter lists, for a field that has become text since. */
function withTextValues(input: NewFilter): NewFilter {
  const filter = toFilter(input);
  if (!isNumeric(likelyType(input)) || !kindsOf(filter).includes('values')) return input;
  return {
    ...input,
    values: filter.values.map((value) => (value === null ? null : String(value))),
  };
}

function fieldIn(source: Source, { field, label }: NewFilter): Field | undefined {
  return source.fields.get(field) ?? findFieldByLabel(source, label, field);
}

/** The source with the most similar field name, so that the error makes the best suggestion. */
function closestSource(sources: readonly Source[], field: string): Source | undefined {
  const names = sources.flatMap((source) => [...source.fields.keys()]);
  const best = didYouMean(field, names);
  return sources.find((source) => didYouMean(field, source.fields.keys()) === best);
}
