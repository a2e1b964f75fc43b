import { isTime, type Expression, type Value } from '@imkit/engine';
import type { Comparand } from '../dialect';
import type { ColumnReference } from '../stored-table';
import { canBeInfinite, plainColumn } from './column';
import { cast, type CompileContext } from './context';
import { compileExpression } from './expression';
import { literal } from './literal';

type NonNullValue = NonNullable<Value>;

/** Distinct decimals of up to this many digits are also distinct as floats. */
const FLOAT_DIGITS = 15;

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
  const { dialect, bind } = context;
  const { sql, type, scale, sqlType } = column;
  const isFinite =
    canBeInfinite(column) || column.mayBeNaN ? dialect.isFinite(sql, type) : undefined;
  if (isTime(type)) return { ...dialect.timeComparand(column, context), isFinite };
  if (scale !== undefined) {
    if (!values.every((value) => fitsDecimal(Number(value), column))) return undefined;
    return { sql, isFinite, literal: (value) => cast(bind(Number(value).toFixed(scale)), sqlType) };
  }
  if (type !== 'number') return undefined;
  return {
    sql: dialect.normalizeZero(sql),
    isFinite,
    literal: (value) => literal(value, type, context),
  };
}

function fitsDecimal(value: number, { precision = 0, scale = 0 }: ColumnReference): boolean {
  const limit = 10 ** (Math.min(precision, FLOAT_DIGITS) - scale);
  return Math.abs(value) < limit && Number(value.toFixed(scale)) === value;
}
