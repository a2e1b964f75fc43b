import { ImkitError, quote, type ErrorCode } from '../../language/error';
import type { ExpressionNode } from '../../language/field-expression';
import { calendarOf, type Calendar } from '../../language/time/calendar';
import { timeFormat } from '../../language/time/time-format';
import { isNumeric, isTime, type FieldType } from '../../language/value/value';
import type { Expression } from '../../scan/expression';
import type { Field } from '../source';

/** What binding an expression needs from the field or measure that contains it. */
export interface ExpressionContext {
  /** Finds a field. An untyped field takes the `wanted` type. */
  readonly fieldOf: (name: string, wanted: FieldType) => Field;
  readonly calendar: Calendar;
  /** The subject of error messages: `The measure "total"`. */
  readonly errorSubject: string;
  readonly code: ErrorCode;
}

/** Checks the types in an expression on fields, and turns it into a scan's expression. */
export function bindExpression(
  node: ExpressionNode,
  context: ExpressionContext,
  wanted: FieldType,
): Expression {
  if (typeof node === 'string') return context.fieldOf(node, wanted).expression;
  const operand = (
    part: ExpressionNode,
    type: FieldType,
    fits: (type: FieldType) => boolean,
    fix: string,
  ): Expression => {
    const bound = bindExpression(part, context, type);
    if (fits(bound.type)) return bound;
    const name = typeof part === 'string' ? quote(part) : 'a value';
    throw new ImkitError(
      context.code,
      `${context.errorSubject} uses ${name} of type ${bound.type}. ${fix}`,
    );
  };
  switch (node.kind) {
    case 'literal': {
      const { value } = node;
      const type =
        typeof value === 'string' ? 'string' : typeof value === 'boolean' ? 'boolean' : 'number';
      return { kind: 'constant', type, value };
    }
    case 'arithmetic': {
      const fix = 'Arithmetic needs numbers.';
      const left = operand(node.left, 'number', isNumeric, fix);
      const right = operand(node.right, 'number', isNumeric, fix);
      return { kind: 'arithmetic', type: 'number', operator: node.operator, left, right };
    }
    case 'toDate': {
      const { type } = timeFormat(node.format);
      const of =
        type === 'timestamp'
          ? operand(
              node.of,
              'number',
              isNumeric,
              `${node.format} needs a number; for text, give a format such as "yyyyMMdd".`,
            )
          : operand(
              node.of,
              'string',
              (given) => given === 'string' || given === 'integer',
              'A format needs text or an integer.',
            );
      return { kind: 'toDate', type, of, format: node.format };
    }
    case 'extract': {
      const of = operand(
        node.of,
        'datetime',
        isTime,
        'extract() needs a time: read the field with toDate() first.',
      );
      const { timeZone } = calendarOf(of.type, context.calendar);
      return { kind: 'extract', type: 'integer', of, part: node.part, timeZone };
    }
  }
}
