import { columnsOf, isNumeric, isTime, type Join } from '@imkit/engine';
import type { JoinKey } from '../index-sql';
import { plainColumn } from './column';
import { compileCondition } from './condition';
import type { CompileContext } from './context';
import { compileExpression, compileFloat } from './expression';
import { withRecheck } from './logic';

type JoinPair = Join['on'][number];

/** Compiles a JOIN clause. */
export function compileJoin({ as, type, on, where = [] }: Join, context: CompileContext): string {
  const { dialect, tables } = context;
  const { sql, columns } = tables.get(as)!;
  const start = `${dialect.join(type === 'inner' ? 'INNER' : 'LEFT')} ${sql} ON`;
  const compile = (pairs: readonly JoinPair[]): string[] =>
    pairs.map((pair) => compilePair(pair, context));
  const conditions = where.map((condition) => compileCondition(condition, context));
  if (!dialect.alwaysTrueKey)
    return `${start} ${[...compile(on), ...conditions].join(' AND ') || '1 = 1'}`;

  const keys = compile(on.filter((pair) => isEquality(pair, (side) => columnsOf(side).length > 0)));
  const [main, other] = [tables.get(undefined)!.columns[0], columns[0]];
  if (keys.length === 0) keys.push(dialect.alwaysTrueKey(main?.sql ?? '0', other?.sql ?? '0'));
  // In an inner join, ClickHouse ignores a condition that it finds to be always null.
  const computed = compile(on.filter((pair) => !isEquality(pair, ({ kind }) => kind === 'column')));
  const tests = [...computed, ...conditions].map((test) => `coalesce(${test}, 0)`);
  return `${start} ${[...keys, ...tests].join(' AND ')}`;
}

function isEquality(
  { left, right, comparison }: JoinPair,
  accepts: (side: JoinPair['left']) => boolean,
): boolean {
  return !comparison && accepts(left) && accepts(right);
}

function compilePair(
  { left, right, comparison, nullsMatch }: JoinPair,
  context: CompileContext,
): string {
  const type = left.type === right.type || !isNumeric(left.type) ? left.type : 'number';
  const compile = type === 'number' ? compileFloat : compileExpression;
  const keyOf = (side: JoinPair['left']): JoinKey => ({
    column: plainColumn(side, context),
    value: () => compile(side, context),
  });
  const [a, b] = [keyOf(left), keyOf(right)];
  const { dialect } = context;
  if (comparison) return `${a.value()} ${comparison} ${b.value()}`;
  if (nullsMatch)
    return dialect.nullSafeEquals(a.value(), b.value(), isTime(type) ? 'datetime' : type);
  return withRecheck(dialect.storedEquals?.(a, b), () => `${a.value()} = ${b.value()}`, context);
}
