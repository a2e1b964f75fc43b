import {
  bindFilter,
  didYouMean,
  fieldOf,
  ImkitError,
  quote,
  toFilter,
  type Calendar,
  type Clock,
  type Field,
  type Source,
} from '@imkit/engine';
import { isList } from '../plain-data';
import { PendingSource, toError, type Sources } from '../sources';
import { fieldLabelled } from './cross-source';
import { kindsOf, type NewFilter, type StoredFilter } from './stored-filter';

/** Refuses a lone filter, or anything else, where a list of filters belongs. */
export function checkFilterList(filters: unknown, where: string): void {
  if (isList(filters)) return;
  const message = `${quote(filters)} is not an array of filters. Write [filter("field").in(value)] as ${where}.`;
  throw new ImkitError('INVALID_FILTER', message);
}

/** Builds the stored form of a filter on a known field. Only the filter's shape is checked. */
export function storeFilter(
  input: NewFilter,
  source: string,
  field: Pick<Field, 'name' | 'label' | 'type' | 'format'>,
): StoredFilter {
  const filter = toFilter(input);
  const { label = field.label } = filter;
  // Listeners and rules are handed the very filters that are stored.
  return Object.freeze({
    id: JSON.stringify([field.name, field.label, ...kindsOf(filter)]),
    ...filter,
    values: Object.freeze(filter.values),
    field: field.name,
    label,
    ...(label !== field.label && { fieldLabel: field.label }),
    source,
    type: field.type,
    ...(field.format && { format: field.format }),
    ...(typeof input.sender === 'string' && { sender: input.sender }),
    disabled: input.disabled === true,
  });
}

/** Checks a filter against a field of one source, and builds its stored form. */
export function bindToSource(
  input: NewFilter,
  source: Source,
  calendar: Calendar & Clock,
): StoredFilter {
  const field = fieldIn(source, input) ?? fieldOf(source, input.field);
  bindFilter({ ...input, field: field.name }, source, calendar);
  return storeFilter(input, source.name, field);
}

/** Finds the source that a filter is about and checks it there, or throws the engine's error. */
export function resolveFilter(input: NewFilter, sources: Sources): StoredFilter {
  const { field } = toFilter(input);
  const { calendar } = sources;
  if (input.source !== undefined) return bindToSource(input, sources.get(input.source), calendar);

  const described = sources.names.flatMap((name) => sources.peek(name) ?? []);
  let refusal: Error | undefined;
  for (const source of described.filter((each) => fieldIn(each, input))) {
    try {
      return bindToSource(input, source, calendar);
    } catch (error) {
      refusal ??= toError(error);
    }
  }
  const unread = sources.names.find((name) => !sources.peek(name) && !sources.failure(name));
  if (unread !== undefined) throw new PendingSource(unread);
  if (refusal) throw refusal;
  const open = described.find((source) => source.open);
  // The field may well be in a source that is down, so that failure is the one to report.
  const down = sources.names.find((name) => sources.failure(name));
  const source =
    open ??
    (down === undefined ? nearest(described, field) : undefined) ??
    sources.get(down ?? sources.names[0] ?? '');
  return bindToSource(input, source, calendar);
}

function fieldIn(source: Source, { field, label }: NewFilter): Field | undefined {
  return source.fields.get(field) ?? fieldLabelled(source, label, field);
}

/** The source whose error will suggest the best name. */
function nearest(sources: readonly Source[], field: string): Source | undefined {
  const names = sources.flatMap((source) => [...source.fields.keys()]);
  const best = didYouMean(field, names);
  return sources.find((source) => didYouMean(field, source.fields.keys()) === best);
}
