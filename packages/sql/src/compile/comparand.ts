import { isTime, type Expression, type Value } from '@imkit/engine';
import type { Comparand } from '../dialect';
import type { ColumnReference } from '../stored-table';
import { canBeInfinite, plainColumn } from './column';
import type { CompileContext } from './context';
import { decimalLiteral, fitsDecimal } from './decimal';
import { compileExpression } from './expression';
import { literal } from './literal';

type NonNullValue = NonNullable<Value>;

/**
 * Builds the left side of a comparison with `values`. A column is left bare (in no function or
 * cast) where possible, so that the database can use indexes and skip blocks. A bare time column is
 * not truncated to milliseconds, so only `>=` and `<` are correct for it.
 */
export function comparandOf(
  of: Expression,
  values: readonly NonNullValue[],
  context: CompileContext,
): Comparand {
  const column = plainColumn(of, context);
  const bare = column?.native ? bareColumn(column, values, context) : undefined;
  return (
    bare ?? {
      sql: compileExpression(of, context),
      literal: (value) => literal(value, of.type, context),
    }
  );
}

function bareColumn(
  column: ColumnReference,
  values: readonly NonNullValue[],
  context: CompileContext,
): Comparand | undefined {
  const { dialect } = context;
  const { sql, type, scale } = column;
  const isFinite =
    canBeInfinite(column) || column.mayBeNaN ? dialect.isFinite(sql, type) : undefined;
  if (isTime(type))
    return { ...dialect.timeComparand(column, context, values.map(Number)), isFinite };
  if (scale !== undefined) {
    if (!values.every((value) => fitsDecimal(Number(value), column))) return undefined;
    return {
      sql,
      isFinite,
      literal: (value) => decimalLiteral(Number(value).toFixed(scale), column, context),
    };
  }
  if (type !== 'number' && !column.mayBeNaN) return undefined;
  return {
    sql: values.includes(0) ? dialect.normalizeZero(sql) : sql,
    isFinite,
    literal: (value) => literal(value, type, context),
  };
}
