import type { Expression } from '@imkit/engine';
import { compileCase } from './case';
import { readColumn } from './column';
import { cast, ifFinite, type Context } from './context';
import { literal } from './literal';
import { stepStart } from './step-bucket';
import { startsAtLocalMidnight, timeStart, wallClockStart } from './time-bucket';
import { timePart } from './time-part';
import { readTime } from './to-date';

/** A column of a statement's result. */
export interface Output {
  readonly sql: string;
  /** Set if the column holds readings of a clock in this zone, which stand for instants. */
  readonly wallClockOf?: string;
}

/** The value of an expression. Every time is a date or a timestamp without a zone, in UTC. */
export function compileExpression(expression: Expression, context: Context): string {
  const { type } = expression;
  const collated = (value: string): string =>
    type === 'string' || type === 'vector' ? context.dialect.binary(value) : value;
  switch (expression.kind) {
    case 'column':
      return readColumn(expression, context, (value) => {
        const hasClock = type === 'datetime' || type === 'timestamp';
        return hasClock ? `date_trunc('milliseconds', ${value})` : collated(value);
      });
    case 'constant':
      return collated(literal(expression.value, type, context));
    case 'arithmetic':
      return ifFinite(calculate(expression, context), context);
    case 'case':
      return collated(compileCase(expression, context));
    case 'fallback': {
      const [key, of] = [expression.key, expression.of].map((part) =>
        compileExpression(part, context),
      );
      const value = literal(expression.value, type, context);
      return collated(`CASE WHEN ${key} IS NULL THEN ${value} ELSE ${of} END`);
    }
    case 'toDate':
      return readTime(compileExpression(expression.of, context), expression, context);
    case 'extract':
      return applyTo(expression.of, context, (time) => timePart(time, expression, context));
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
      return { sql, wallClockOf: bucket.timeZone };
    }
  }
  return { sql: compileExpression(group, context) };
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
  return `(${calculate(left, context)} ${operator} ${second})`;
}
