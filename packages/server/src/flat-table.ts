import {
  fieldOf,
  isTime,
  quote,
  withType,
  type ColumnExpression,
  type Expression,
  type FieldType,
  type Source,
  type TableSchema,
} from '@imkit/engine';
import { Refusal, refusing } from './refusal';

/** A source as clients see it: one table with a column for each field, joined or not. */
export function flatSchema({ fields, open }: Source): TableSchema {
  const columns = Array.from(
    fields.values(),
    ({ name, type, label, format, untyped, expression }) => ({
      name,
      type,
      label,
      format,
      untyped,
      scale: expression.kind === 'column' ? expression.scale : undefined,
    }),
  );
  return { columns, open };
}

/** The expression behind a column of a source's flat table. */
export function fieldExpression(source: Source, { name, type }: ColumnExpression): Expression {
  const field = refusing(() => fieldOf(source, name, type));
  if (alwaysConverts(field.type, type)) return withType(field, type).expression;
  const message = `The field ${quote(name)} of ${quote(source.name)} is of type ${field.type}, not ${type}. Set its type in the server's source.`;
  throw new Refusal('INVALID_REQUEST', message);
}

/** A cast that can fail would tell of rows that the user may not see, by failing on them. */
function alwaysConverts(from: FieldType, to: FieldType): boolean {
  if (from === to || to === 'string') return true;
  return (from === 'integer' && to === 'number') || (isTime(from) && isTime(to));
}
