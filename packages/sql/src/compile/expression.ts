import type { Expression, FieldType } from '@imkit/engine';
import { readColumn } from './column';
import { cast, ifFinite, type CompileContext } from './context';
import { float32Column } from './float32';
import { literal } from './literal';
import { stepStart } from './step-bucket';
import { startsAtLocalMidnight, timeStart, wallClock, wallClockStart } from './time-bucket';
import { compileToDate } from './to-date';

/** A column of a statement's result. */
export interface OutputColumn {
  readonly sql: string;
  readonly type: FieldType;
  /** Set if the column holds local times in this zone, which decoding converts to instants. */
  readonly wallClockOf?: string;
}

/** Compiles an expression. Every time comes out as a date or a timestamp without a zone, in UTC. */
export function compileExpression(expression: Expression, context: CompileContext): string {
  const { dialect } = context;
  const value = compileValue(expression, context);
  const { type } = expression;
  if (type === 'number') return dialect.normalizeZero(value);
  return type === 'string' || type === 'vector' ? dialect.binaryCollation(value) : value;
}

function compileValue(expression: Expression, context: CompileContext): string {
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
      return ifFinite(compileArithmetic(expression, context), 'number', context);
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
      return compileToDate(compileExpression(expression.of, context), expression, context);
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
          ? stepStart(value, of.type, bucket.step, context, float32Column(of, [], context)?.sql)
          : timeStart(value, bucket, context),
      );
    }
  }
}

/** Compiles a numeric expression as a float. */
export function compileFloat(expression: Expression, context: CompileContext): string {
  const value = compileExpression(expression, context);
  return expression.type === 'number' ? value : cast(value, context.dialect.types.number);
}

/**
 * Compiles a group key. A bucket that starts at local midnight is returned as a local time, so that
 * it is converted to an instant once per group instead of once per row.
 */
export function compileGroup(group: Expression, context: CompileContext): OutputColumn {
  if (group.kind === 'bucket' && group.bucket.kind === 'time') {
    const { of, bucket } = group;
    if (startsAtLocalMidnight(bucket)) {
      const sql = applyTo(of, context, (time) => wallClockStart(time, bucket, context));
      return { sql, type: group.type, wallClockOf: bucket.timeZone };
    }
  }
  return { sql: compileExpression(group, context), type: group.type };
}

function applyTo(
  of: Expression,
  context: CompileContext,
  apply: (value: string) => string,
): string {
  if (of.kind === 'column') return readColumn(of, context, apply);
  return apply(`(${compileExpression(of, context)})`);
}

/**
 * Compiles arithmetic without checking for NaN or infinity, which a division by zero can produce.
 * Only a divisor can turn those back into a finite number, so only divisors are checked; each check
 * repeats the operand's SQL.
 */
function compileArithmetic(expression: Expression, context: CompileContext): string {
  if (expression.kind !== 'arithmetic') return compileFloat(expression, context);
  const { operator, left, right } = expression;
  const second =
    operator === '/' ? compileFloat(right, context) : compileArithmetic(right, context);
  const { dialect } = context;
  return dialect.shareOperands(compileArithmetic(left, context), second, (a, b) =>
    dialect.operate(a, operator, b),
  );
}
