import { isTime, type Condition } from '@imkit/engine';
import { holdsUuids, type ColumnReference } from '../stored-table';
import { canBeInfinite, findColumn, plainColumn } from './column';
import type { CompileContext, ValueTest } from './context';
import { decimalRange } from './decimal';
import { all, any, withRecheck } from './logic';
import { compileTimeTest } from './stored-time';

/**
 * Compiles a test so that an index on its column can serve it. `compileRead` compiles a test on the
 * column as it is read, which is always right, but may wrap the column in casts.
 */
export function compileStoredTest(
  test: ValueTest,
  context: CompileContext,
  compileRead: (test: ValueTest) => string,
): string {
  const { of } = test;
  if (of.kind !== 'column' || of.list || (test.kind === 'in' && test.values.length === 0))
    return compileRead(test);
  const column = findColumn(of, context);
  if (test.kind === 'in' && test.values.includes(null)) {
    const values = test.values.filter((value) => value !== null);
    const isNull = column.type === of.type ? context.dialect.storedIsNull?.(column) : undefined;
    return any([
      ...(values.length > 0 ? [compileStoredTest({ ...test, values }, context, compileRead)] : []),
      isNull ?? compileRead({ ...test, values: [null] }),
    ]);
  }
  if (isTime(column.type) && isTime(of.type))
    return compileTimeTest({ ...test, of }, column, context, compileRead);
  if (column.type !== of.type) return compileRead(test);
  if (of.type === 'string') return compileTextTest(test, column, context, compileRead);
  return withRecheck(decimalRange(test, column, context), () => compileRead(test), context);
}

function compileTextTest(
  test: ValueTest,
  column: ColumnReference,
  context: CompileContext,
  compileRead: (test: ValueTest) => string,
): string {
  const { dialect, bind } = context;
  const isUuid = holdsUuids(column);
  const textOf = (value: unknown): string => (isUuid ? String(value).toLowerCase() : String(value));
  if (test.kind === 'compare') {
    const value = textOf(test.value);
    const stored = dialect.storedCompare?.(column, test.comparison, value, bind);
    return stored ?? compileRead({ ...test, value });
  }
  const values = test.values.map(textOf);
  const stored = dialect.storedIn?.(column, values, bind);
  return withRecheck(stored, () => compileRead({ ...test, values }), context);
}

/** Negates a condition. A list is negated in a form that can rule out partitions. */
export function compileNot(condition: Condition, sql: string, context: CompileContext): string {
  const { dialect } = context;
  const column = condition.kind === 'in' ? plainColumn(condition.of, context) : undefined;
  const isNull = column && dialect.storedIsNull?.(column);
  if (condition.kind !== 'in' || !column || !isNull) return dialect.not(sql);
  const isAlwaysFinite = !canBeInfinite(column) && !column.mayBeNaN;
  const listsNull = condition.values.includes(null);
  if (isAlwaysFinite) return listsNull ? `(NOT (${sql}))` : any([`(NOT (${sql}))`, isNull]);
  return listsNull ? all([`${column.sql} IS NOT NULL`, dialect.not(sql)]) : dialect.not(sql);
}
