import type { Expression } from '@imkit/engine';
import { readColumn } from './column';
import type { Context } from './context';
import { stepStart } from './step-bucket';
import { startsAtLocalMidnight, timeStart, wallClockStart } from './time-bucket';

/** A column of a statement's result. */
export interface Output {
  readonly sql: string;
  /** Set if the column holds readings of a clock in this zone, which stand for instants. */
  readonly wallClockOf?: string;
}

/** The value of an expression. Every time is a date or a timestamp without a zone, in UTC. */
export function compileExpression(expression: Expression, context: Context): string {
  switch (expression.kind) {
    case 'column':
      return readColumn(expression, context, (value) => {
        const { type } = expression;
        if (type === 'string') return context.dialect.binary(value);
        const hasClock = type === 'datetime' || type === 'timestamp';
        return hasClock ? `date_trunc('milliseconds', ${value})` : value;
      });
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
