import {
  fieldOf,
  isTime,
  quote,
  readsStore,
  withType,
  type ColumnExpression,
  type Expression,
  type Fields,
  type FieldType,
  type Source,
  type TableSchema,
} from '@imkit/engine';
import { Refusal, refusing } from './refusal';

/**
 * A source as clients see it: one table with a column for each field that a provider can read.
 * A store's fields would repeat the rows, so they are left out.
 */
export function flatSchema(source: Source): TableSchema {
  const { fields, open, hasBranches, isLive } = source;
  const columns = [...fields.values()]
    .filter(({ derived, expression }) => !derived && !readsStore(source, expression))
    .map(({ name, type, label, format, untyped, expression }) => ({
      name,
      type,
      label,
      format,
      untyped,
      scale: expression.kind === 'column' ? expression.scale : undefined,
    }));
  return { columns, open, hasBranches: hasBranches === true, isLive: isLive === true };
}

/** The expression behind a column of a source's flat table. */
export function sourceExpression(source: Source, column: ColumnExpression): Expression {
  const expression = fieldExpression(source, column);
  if (!readsStore(source, expression)) return expression;
  const message = `The field ${quote(column.name)} of ${quote(source.name)} is in a store, which does not reach clients. Serve the store's table as a source, and define the store in the client's source.`;
  throw new Refusal('UNKNOWN_FIELD', message);
}

/** The expression behind a column of a flat table. */
export function fieldExpression(table: Fields, { name, type }: ColumnExpression): Expression {
  const field = refusing(() => fieldOf(table, name, type));
  const owner = `The field ${quote(name)} of ${quote(table.name)}`;
  if (field.derived) {
    const message = `${owner} is derived by a function, which does not reach clients. Define it in the client's source.`;
    throw new Refusal('UNKNOWN_FIELD', message);
  }
  if (field.type === type) return field.expression;
  if (field.expression.kind === 'column' && alwaysConverts(field.type, type)) {
    return withType(field, type).expression;
  }
  const message = `${owner} is of type ${field.type}, not ${type}. Read it as that, or set its type in the server's source.`;
  throw new Refusal('INVALID_REQUEST', message);
}

/** A cast that can fail would tell of rows that the user may not see, by failing on them. */
function alwaysConverts(from: FieldType, to: FieldType): boolean {
  if (to === 'string') return true;
  return (from === 'integer' && to === 'number') || (isTime(from) && isTime(to));
}
