import type { Expression, FieldType } from '@imkit/engine';
import { readColumn } from './column';
import { cast, ifFinite, type Context } from './context';
import { literal } from './literal';
import { stepStart } from './step-bucket';
import { startsAtLocalMidnight, timeStart, wallClock, wallClockStart } from './time-bucket';
import { readTime } from './to-date';

/** A column of a statement's result. */
export interface Output {
  readonly sql: string;
  readonly type: FieldType;
  /** Set if the column holds readings of a clock in this zone, which stand for instants. */
  readonly wallClockOf?: string;
}

/** The value of an expression. Every time is a date or a timestamp without a zone, in UTC. */
export function compileExpression(expression: Expression, context: Context): string {
  const { dialect } = context;
  const value = valueOf(expression, context);
  const { type } = expression;
  if (type === 'number') return dialect.oneZero(value);
  return type === 'string' || type === 'vector' ? dialect.binary(value) : value;
}

function valueOf(expression: Expression, context: Context): string {
  const { dialect } = context;
  const { type } = expression;
  switch (expression.kind) {
    case 'column':
      return readColumn(expression, context, (value) =>
        type === 'datetime' || type === 'timestamp' ? dialect.toMilliseconds(value) : value,
      );
    case 'constant':
      return literal(expression.value, type, context);
    case 'arithmetic':
      return ifFinite(calculate(expression, context), 'number', context);
    case 'case':
      return context.compileCase(expression, context);
    case 'fallback': {
      const [key, of] = [expression.key, expression.of].map((part) =>
        compileExpression(part, context),
      );
      const value = literal(expression.value, type, context);
      // In ClickHouse, signed and unsigned integers have no common type of their own.
      const found = type === 'integer' ? cast(of!, dialect.types.integer) : of;
      return `CASE WHEN ${key} IS NULL THEN ${value} ELSE ${found} END`;
    }
    case 'toDate':
      return readTime(compileExpression(expression.of, context), expression, context);
    case 'extract': {
      const { of, part, timeZone } = expression;
      return applyTo(of, context, (time) =>
        dialect.extract(part, timeZone === 'UTC' ? time : wallClock(time, timeZone, context)),
      );
    }
    case 'bucket': {
      const { of, bucket } = expression;
      return applyTo(of, context, (value) =>
        bucket.kind === 'step'
          ? stepStart(value, of.type, bucket.step, context)
          : timeStart(value, bucket, context),
      );
    }
  }
}

/** The value of a numeric expression, as a float. */
export function compileFloat(expression: Expression, context: Context): string {
  const value = compileExpression(expression, context);
  return expression.type === 'number' ? value : cast(value, context.dialect.types.number);
}

/** A group's key. Local midnights become instants once for each group, rather than for each row. */
export function compileGroup(group: Expression, context: Context): Output {
  if (group.kind === 'bucket' && group.bucket.kind === 'time') {
    const { of, bucket } = group;
    if (startsAtLocalMidnight(bucket)) {
      const sql = applyTo(of, context, (time) => wallClockStart(time, bucket, context));
      return { sql, type: group.type, wallClockOf: bucket.timeZone };
    }
  }
  return { sql: compileExpression(group, context), type: group.type };
}

function applyTo(of: Expression, context: Context, apply: (value: string) => string): string {
  if (of.kind === 'column') return readColumn(of, context, apply);
  return apply(`(${compileExpression(of, context)})`);
}

/**
 * Arithmetic that may come out as NaN or infinite, as a division by zero does. Only a divisor can
 * turn those back into a number, so no other operand is written a second time to be checked.
 */
function calculate(expression: Expression, context: Context): string {
  if (expression.kind !== 'arithmetic') return compileFloat(expression, context);
  const { operator, left, right } = expression;
  const second = operator === '/' ? compileFloat(right, context) : calculate(right, context);
  const { dialect } = context;
  return dialect.share(calculate(left, context), second, (a, b) => dialect.operate(a, operator, b));
}
