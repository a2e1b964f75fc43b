import {
  fieldOf,
  isElement,
  isTime,
  quote,
  readsStore,
  storedList,
  withType,
  type ColumnExpression,
  type Expression,
  type Fields,
  type FieldType,
  type Source,
  type TableSchema,
} from '@imkit/engine';
import { RequestError, withRequestErrors } from '../http/request-error';

/**
 * A source as clients see it: one table with a column for each field that a provider can read. The
 * fields of the source's stores are omitted, since joining those would repeat rows.
 */
export function flatSchema(source: Source): TableSchema {
  const { fields, open, hasBranches, isLive, readsLists } = source;
  const columns = [...fields.values()]
    .filter(({ derived, expression }) => !derived && !readsStore(source, expression))
    .map(({ name, type, label, format, untyped, mayBeLocal, isUuid, expression }) => ({
      name,
      // A client that knows no lists reads the column as it is stored.
      type: isElement(expression) ? storedList(expression).type : type,
      listOf: isElement(expression) ? type : undefined,
      label,
      format,
      untyped,
      mayBeLocal,
      isUuid,
      scale: expression.kind === 'column' ? expression.scale : undefined,
    }));
  return { columns, open, hasBranches: hasBranches === true, isLive: isLive === true, readsLists };
}

/** Resolves a column of a source's flat table to its expression, and rejects a store's field. */
export function sourceExpression(source: Source, column: ColumnExpression): Expression {
  if (column.list && !source.readsLists) {
    const message = `The provider of ${quote(source.name)} cannot read ${quote(column.name)} as a list. Put its elements in a store.`;
    throw new RequestError('UNSUPPORTED', message);
  }
  const expression = fieldExpression(source, column);
  if (!readsStore(source, expression)) return expression;
  const message = `The field ${quote(column.name)} of ${quote(source.name)} is in a store, which does not reach clients. Serve the store's table as a source, and define the store in the client's source.`;
  throw new RequestError('UNKNOWN_FIELD', message);
}

/**
 * Resolves a column of a flat table to its expression, cast to the requested type if that is safe.
 */
export function fieldExpression(
  table: Fields,
  { name, type, timeZone, list }: ColumnExpression,
): Expression {
  const declared = withRequestErrors(() => fieldOf(table, name, list?.type ?? type));
  const stored = storedList(declared.expression);
  const field = { ...declared, type: stored.type, expression: stored };
  const owner = `The field ${quote(name)} of ${quote(table.name)}`;
  if (field.derived) {
    const message = `${owner} is derived by a function, which does not reach clients. Define it in the client's source.`;
    throw new RequestError('UNKNOWN_FIELD', message);
  }
  if (list) {
    if (stored.kind === 'column' && ['string', 'vector'].includes(stored.type))
      return { ...stored, type, list: { type: stored.type, read: list.read } };
    const message = `${owner} is not a column of arrays, so it cannot be read as a list.`;
    throw new RequestError('INVALID_REQUEST', message);
  }
  if (field.type === type) return field.expression;
  if (field.expression.kind === 'column' && alwaysConverts(field.type, type)) {
    return withType(field, type, timeZone).expression;
  }
  const message = `${owner} is of type ${field.type}, not ${type}. Read it as that, or set its type in the server's source.`;
  throw new RequestError('INVALID_REQUEST', message);
}

/** Whether a cast can never fail. A failing cast could reveal rows that the user may not see. */
function alwaysConverts(from: FieldType, to: FieldType): boolean {
  if (to === 'string') return true;
  return (from === 'integer' && to === 'number') || (isTime(from) && isTime(to));
}
