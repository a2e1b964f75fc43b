import { isTime, type Condition, type Expression, type Test, type Value } from '@imkit/engine';
import { findColumn, plainColumn } from './column';
import { comparandOf } from './comparand';
import type { CompileContext } from './context';
import { compileExpression } from './expression';
import { compareFloat32, float32Column, nearestFloat32 } from './float32';
import { compileLike } from './like';
import { literal } from './literal';
import { all, any, withRecheck } from './logic';
import { joinInRuns } from './long-conditions';
import { compileNot, compileStoredTest } from './stored-test';
import { halfOpen } from './stored-time';
import { compileCostlyList } from './value-list';

type TestOfKind<Name> = Extract<Test, { kind: Name }>;

/**
 * Compiles a condition to SQL that is true for exactly the matching rows. For other rows it is
 * false or null, a difference that only `not` has to handle.
 */
export function compileCondition(condition: Condition, context: CompileContext): string {
  switch (condition.kind) {
    case 'and':
      return compileAll(condition.conditions, context);
    case 'or':
      return compileJoined(condition.conditions, any, context);
    case 'not':
      return compileNot(
        condition.condition,
        compileCondition(condition.condition, context),
        context,
      );
    case 'in':
    case 'compare':
      return compileStoredTest(condition, context, (test) => {
        const sql = test.kind === 'in' ? compileIn(test, context) : compileCompare(test, context);
        return withSuperset(sql, test, context);
      });
    case 'like':
      return withSuperset(compileLike(condition, context), condition, context);
  }
}

/** SQL that is true for the rows that meet all of the conditions. */
export function compileAll(conditions: readonly Condition[], context: CompileContext): string {
  return compileJoined(conditions, all, context);
}

function compileJoined(
  conditions: readonly Condition[],
  join: typeof all,
  context: CompileContext,
): string {
  const parts = conditions.map((condition) => compileCondition(condition, context));
  return joinInRuns(conditions, parts, join, context.dialect);
}

function withSuperset(exact: string, test: Test, context: CompileContext): string {
  if (test.of.kind !== 'column' || test.of.list) return exact;
  const sql = context.dialect.storedSuperset?.(findColumn(test.of, context), test);
  return sql ? withRecheck({ sql, isExact: false }, () => exact, context) : exact;
}

function compileIn({ of, values }: TestOfKind<'in'>, context: CompileContext): string {
  const nonNull = values.filter((value) => value !== null);
  return any([
    ...(nonNull.length > 0
      ? [compileCostlyList(of, nonNull, context) ?? compileInList(of, nonNull, context)]
      : []),
    ...(values.includes(null) ? [`${compileExpression(of, context)} IS NULL`] : []),
  ]);
}

function compileInList(
  of: Expression,
  values: readonly NonNullable<Value>[],
  context: CompileContext,
): string {
  if (!isTime(of.type)) {
    const left = comparandOf(of, values, context);
    const column = plainColumn(of, context);
    // An index is used only for comparisons in its column's own collation.
    const sql = column?.native && column.equalsExactly ? column.sql : left.sql;
    const isListed = `${sql} IN (${values.map(left.literal).join(', ')})`;
    const floats = float32Column(of, values, context);
    if (!floats) return isListed;
    const nearest = values.map((value) => nearestFloat32(value, floats, context));
    const hasZero = values.some((value) => Math.fround(Number(value)) === 0);
    const stored = hasZero ? context.dialect.normalizeZero(floats.sql) : floats.sql;
    return all([
      `${stored} IN (${nearest.join(', ')})`,
      context.dialect.recheck?.(isListed) ?? isListed,
    ]);
  }
  // IN compares times truncated to milliseconds, which cannot use an index. The added range can.
  const times = values.map(Number).sort((a, b) => a - b);
  const list = times.map((time) => literal(time, of.type, context));
  return all([
    compileCompare({ kind: 'compare', of, comparison: '>=', value: times[0]! }, context),
    compileCompare({ kind: 'compare', of, comparison: '<=', value: times.at(-1)! }, context),
    `${compileExpression(of, context)} IN (${list.join(', ')})`,
  ]);
}

function compileCompare(test: TestOfKind<'compare'>, context: CompileContext): string {
  const { of, comparison, value } = isTime(test.of.type) ? halfOpen(test) : test;
  const floats = float32Column(of, [value], context);
  if (floats) return compareFloat32(floats, comparison, value, context);
  const left = comparandOf(of, [value], context);
  const compared = `${left.sql} ${comparison} ${left.literal(value)}`;
  return left.isFinite ? all([compared, left.isFinite]) : compared;
}
