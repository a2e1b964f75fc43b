import {
  didYouMean,
  ImkitError,
  isNumeric,
  isTime,
  quote,
  type ColumnExpression,
  type Expression,
  type FieldType,
} from '@imkit/engine';
import type { ColumnReference } from '../stored-table';
import { ifFinite, type CompileContext } from './context';
import { convertTime } from './convert-time';

/** The stored column, if the expression is just a column reference with no type conversion. */
export function plainColumn(
  expression: Expression,
  context: CompileContext,
): ColumnReference | undefined {
  if (expression.kind !== 'column' || expression.list) return undefined;
  const column = findColumn(expression, context);
  return column.type === expression.type ? column : undefined;
}

/**
 * SQL for `apply` of a column's value, or null where the value is NaN or infinite. `apply` gets
 * times at full precision, so that buckets need not truncate them to milliseconds first.
 */
export function readColumn(
  expression: ColumnExpression,
  context: CompileContext,
  apply: (value: string) => string,
): string {
  const { dialect } = context;
  const { type, timeZone = 'UTC' } = expression;
  const column = findColumn(expression, context);
  const guarded = (result: string): string =>
    canBeInfinite(column) || column.mayBeNaN
      ? ifFinite(column.sql, column.type, context, result)
      : result;

  const stored = dialect.readStored(column, context);
  if (column.type === type) return guarded(apply(stored));
  const converted =
    timeZone !== 'UTC' && isTime(type)
      ? convertTime(guarded(stored), column.type, type, timeZone, context)
      : dialect.convert(guarded(stored), column.type, type);
  const isParsed = column.type === 'string' && canBeInfinite({ type });
  return isParsed ? ifFinite(converted, type, context, apply(converted)) : apply(converted);
}

/** Whether a column holds floats or times. Integers and decimals are always finite. */
export function canBeInfinite(column: { type: FieldType; scale?: number | undefined }): boolean {
  return isTime(column.type) || (column.type === 'number' && column.scale === undefined);
}

/** The stored column that an expression reads, whatever type it is read as. */
export function findColumn(expression: ColumnExpression, context: CompileContext): ColumnReference {
  if (expression.list) return context.listColumn(expression, context);
  const { name, join, type } = expression;
  const table = context.tables.get(join);
  if (!table) {
    const message = `The column ${quote(name)} is read through the join ${quote(join)}, which the scan lacks.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  const column = table.columns.find((each) => each.name === name);
  if (column?.holdsIntegers && isNumeric(type)) return { ...column, type: 'integer', native: true };
  if (column) return column;
  const names = table.columns.map((each) => each.name);
  const message = `Unknown column ${quote(name)} in table ${quote(table.name)}.${didYouMean(name, names)}`;
  throw new ImkitError('UNKNOWN_FIELD', message);
}
