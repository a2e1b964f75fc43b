import type { Field } from '@imkit/engine';
import type { StoredFilter } from './stored-filter';

/** What identifies a field across sources. */
export type FieldIdentity = Pick<Field, 'name' | 'label'>;

interface FieldList<F> {
  readonly name: string;
  readonly fields: ReadonlyMap<string, F>;
}

/** Finds a field by label. If several have the label, the one called `name` is preferred. */
export function findFieldByLabel<F extends FieldIdentity>(
  source: FieldList<F>,
  label: string | undefined,
  name: string,
): F | undefined {
  const named = source.fields.get(name);
  if (named?.label === label) return named;
  return [...source.fields.values()].find((field) => field.label === label);
}

/**
 * The field of a source that a filter is on: the one with its label, or else the one with its
 * name, unless both fields were given labels.
 */
export function matchingField<F extends FieldIdentity>(
  filter: StoredFilter,
  source: FieldList<F>,
): F | undefined {
  const named = source.fields.get(filter.field);
  if (named && source.name === filter.source) return named;
  const { field, label, fieldLabel = label } = filter;
  const areBothLabelled = fieldLabel !== field && named?.label !== field;
  return (
    findFieldByLabel(source, label, field) ??
    findFieldByLabel(source, filter.fieldLabel, field) ??
    (areBothLabelled ? undefined : named)
  );
}
