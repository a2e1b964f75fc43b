import { didYouMean, ImkitError, quote } from './error';
import { timeFormat } from './time/time-format';
import { TIME_PARTS, type TimePart } from './time/time-part';
import type { Operator } from './value/arithmetic';
import type { Value } from './value/value';

/** What a field expression computes, as plain data. A string is the name of a field. */
export type ExpressionNode =
  | string
  | { readonly kind: 'literal'; readonly value: NonNullable<Value> }
  | {
      readonly kind: 'arithmetic';
      readonly operator: Operator;
      readonly left: ExpressionNode;
      readonly right: ExpressionNode;
    }
  | { readonly kind: 'toDate'; readonly of: ExpressionNode; readonly format: string }
  | { readonly kind: 'extract'; readonly of: ExpressionNode; readonly part: TimePart };

/** A field by name, or an expression on fields. */
export type FieldInput = string | FieldExpression;

/** An immutable expression that the provider computes for each row. Start one with `field()`. */
export class FieldExpression {
  /** @internal */
  constructor(
    /** @internal */
    readonly node: ExpressionNode,
  ) {}

  /** Adds a field or a number. Arithmetic with null gives null. */
  plus(other: FieldInput | number): FieldExpression {
    return this.#arithmetic('+', other);
  }

  /** Subtracts a field or a number. */
  minus(other: FieldInput | number): FieldExpression {
    return this.#arithmetic('-', other);
  }

  /** Multiplies by a field or a number. */
  multiply(other: FieldInput | number): FieldExpression {
    return this.#arithmetic('*', other);
  }

  /** Divides by a field or a number. It never truncates, and division by zero gives null. */
  divide(other: FieldInput | number): FieldExpression {
    return this.#arithmetic('/', other);
  }

  #arithmetic(operator: Operator, other: FieldInput | number): FieldExpression {
    const right = nodeOf(typeof other === 'number' ? literal(other) : other, 'Arithmetic');
    return new FieldExpression({ kind: 'arithmetic', operator, left: this.node, right });
  }
}

/** Unwraps a field name or expression. `caller` names the calling function in the error. */
export function nodeOf(input: FieldInput, caller: string): ExpressionNode {
  if (typeof input === 'string') return input;
  if (input instanceof FieldExpression) return input.node;
  const message = `${caller} needs the name of a field or an expression on fields, but got ${quote(input)}.`;
  throw new ImkitError('INVALID_MEASURE', message);
}

/** Starts an expression from a field: `field('price').multiply('quantity')`. */
export function field(name: string): FieldExpression {
  return new FieldExpression(nodeOf(name, 'field()'));
}

/** Starts an expression from a value that is the same in every row. */
export function literal(value: NonNullable<Value>): FieldExpression {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
    return new FieldExpression({ kind: 'literal', value });
  }
  const message = `${quote(value)} cannot be part of an expression. Give text, a boolean or a finite number.`;
  throw new ImkitError('INVALID_VALUE', message);
}

/**
 * Parses text or digits as a time, with a format such as `yyyyMMdd` or `dd/MM/yyyy HH:mm`, or reads
 * a number as `SECONDS` (the default), `MILLISECONDS` or `MICROSECONDS` since 1970. A value that
 * does not match gives null.
 */
export function toDate(of: FieldInput, format = 'SECONDS'): FieldExpression {
  timeFormat(format);
  return new FieldExpression({ kind: 'toDate', of: nodeOf(of, 'toDate()'), format });
}

/** Takes a part of a time, such as its `MONTH` or `HOUR`, as an integer. */
export function extract(of: FieldInput, part: TimePart): FieldExpression {
  if (!TIME_PARTS.includes(part)) {
    const message = `Unknown time part ${quote(part)}.${didYouMean(part, TIME_PARTS)}`;
    throw new ImkitError('INVALID_SOURCE', message);
  }
  return new FieldExpression({ kind: 'extract', of: nodeOf(of, 'extract()'), part });
}
