import {
  bindFilter,
  didYouMean,
  fieldOf,
  toFilter,
  type Calendar,
  type Clock,
  type Field,
  type Source,
} from '@imkit/engine';
import { PendingSource, toError, type Sources } from '../sources';
import { fieldLabelled } from './cross-source';
import { kindsOf, type NewFilter, type StoredFilter } from './stored-filter';

/** Builds the stored form of a filter on a known field. Only the filter's shape is checked. */
export function storeFilter(
  input: NewFilter,
  source: string,
  field: Pick<Field, 'name' | 'label' | 'type' | 'format'>,
): StoredFilter {
  const filter = toFilter(input);
  const { label = field.label } = filter;
  return {
    id: JSON.stringify([source, field.name, ...kindsOf(filter)]),
    ...filter,
    field: field.name,
    label,
    ...(label !== field.label && { fieldLabel: field.label }),
    source,
    type: field.type,
    ...(field.format && { format: field.format }),
    ...(typeof input.sender === 'string' && { sender: input.sender }),
    disabled: input.disabled === true,
  };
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
  const source =
    described.find(({ open }) => open) ??
    nearest(described, field) ??
    sources.get(sources.names[0] ?? '');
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
