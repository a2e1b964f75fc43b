import type { Expression, Value } from '@imkit/engine';
import type { CompileContext } from './context';
import { compileExpression } from './expression';
import { literal } from './literal';
import { virtualTable } from './relation';

/** From this length, DuckDB plans an IN list as a join. */
const JOINED_LENGTH = 5;
/** The time to plan such joins grows with the cube of their number, and cannot be interrupted. */
const MAX_JOINED_LISTS = 32;
/** Past this length, one parameter for the whole list is planned far sooner than one for each value. */
const LONG_LENGTH = 500;
/** Every integer of this many characters fits in 128 bits. */
const MAX_DIGITS = 38;

/**
 * Tests for listed values where an IN list would be slow to plan, in a dialect with `listContains`.
 * Undefined if an IN list will do.
 */
export function compileCostlyList(
  of: Expression,
  values: readonly NonNullable<Value>[],
  context: CompileContext,
): string | undefined {
  const { dialect, planned, lookupJoins } = context;
  const { type } = of;
  if (!dialect.listContains || values.length < JOINED_LENGTH) return undefined;
  if (++planned.lists > MAX_JOINED_LISTS) {
    const items = [...new Set(values)].map((value) => literal(value, type, context));
    return dialect.listContains(items, compileExpression(of, context));
  }
  // Like a lookup join, a subquery cannot be part of a join's condition.
  if (values.length <= LONG_LENGTH || !lookupJoins) return undefined;
  if (type === 'integer' && values.some((value) => String(value).length > MAX_DIGITS))
    return undefined;
  const column = { kind: 'column', type, name: 'value', values } as const;
  const table = virtualTable({ kind: 'values', columns: [column] }, 'listed', context);
  const item = compileExpression(column, { ...context, tables: new Map([[undefined, table]]) });
  return `${compileExpression(of, context)} IN (SELECT ${item} FROM ${table.sql})`;
}
