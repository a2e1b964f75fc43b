import { toFilter, type Field, type Source, type ValueInput } from '@imkit/engine';
import { isPick, type StoredFilter } from './stored-filter';

/** The source that each filter was checked against. A stored filter is JSON, and cannot hold it. */
const boundSources = new WeakMap<StoredFilter, Source>();

/** Records a filter's source, which includes the fields that its sender's query adds. */
export function rememberSource(filter: StoredFilter, source: Source | undefined): StoredFilter {
  if (source) boundSources.set(filter, source);
  return filter;
}

/** The source that a filter was checked against, if it has been. */
export function boundSourceOf(filter: StoredFilter): Source | undefined {
  return boundSources.get(filter);
}

/**
 * Rewrites a list of a derived field's labels as a list of the values that its `reverse` gives, on
 * the field that it depends on. Returns undefined for any other filter.
 */
export function baseFilterOf(filter: StoredFilter): StoredFilter | undefined {
  const source = boundSources.get(filter);
  const derived = source?.fields.get(filter.field)?.derived;
  const base = derived && source.fields.get(derived.levels[0]!);
  // `reverse` cannot tell which values have no label.
  const isList = (isPick(filter) || filter.operation === 'NOT IN') && !filter.values.includes(null);
  const values = base && isList ? reverseAll(filter, derived.reverse) : undefined;
  if (!base || !values) return undefined;
  const { name: field, label, type } = base;
  const operation = isPick(filter) ? 'IN' : 'NOT IN';
  return rememberSource(
    { ...filter, field, label, fieldLabel: undefined, type, operation, values },
    source,
  );
}

function reverseAll(
  { field, values }: StoredFilter,
  reverse: NonNullable<Field['derived']>['reverse'],
): StoredFilter['values'] | undefined {
  if (!reverse) return undefined;
  try {
    const reversed = values.flatMap((label) => reverse(label as never) ?? []);
    return toFilter({ field, values: reversed as ValueInput[] }).values;
  } catch {
    // The visuals on the derived field's own source report the failure.
    return undefined;
  }
}
