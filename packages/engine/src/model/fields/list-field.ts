import { ImkitError, quote } from '../../language/error';
import { ELEMENT_TYPES } from '../../language/value/list';
import type { FieldType } from '../../language/value/value';
import { readsElement } from '../../scan/lists';
import { refuseSource } from '../refuse-source';
import { asList, type Field, type Fields } from '../source';

/** Declares a column's field as a list. `description` names the field in errors. */
export function listField(
  base: Field,
  declared: FieldType | undefined,
  { readsLists }: Fields,
  description: string,
): Field {
  if (!readsLists) {
    const message = `The ${description} is a list, which its provider or server cannot read. Use rows in the page, DuckDB or PostgreSQL, upgrade the server, or put the elements in a store.`;
    throw new ImkitError('UNSUPPORTED', message);
  }
  const { expression } = base;
  const holdsLists = readsElement(expression) || ['string', 'vector'].includes(base.type);
  if (expression.kind !== 'column' || base.derived || !holdsLists)
    refuseSource(`The ${description} is a list, so it needs a column of arrays.`);
  const type = declared ?? (base.type === 'vector' ? 'number' : base.type);
  if (!ELEMENT_TYPES.includes(type))
    refuseSource(`The ${description} is a list of type ${type}. Use string, integer or number.`);
  return asList(base, expression, type);
}

/** Throws if a field is a list. `use` says what needs a field with one value in each row. */
export function checkNotList(field: Field, use: string): Field {
  if (!readsElement(field.expression)) return field;
  const message = `Cannot use the list ${quote(field.name)} ${use}. Use a field with one value in each row.`;
  throw new ImkitError('UNSUPPORTED', message);
}
