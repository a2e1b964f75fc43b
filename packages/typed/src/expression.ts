import type { FieldExpression, TimePart, Value } from '@imkit/engine';
import type { FieldHolding, FieldName, NumericField, Temporal } from './register';

/** An expression, typed or not, that reads no more than these names. */
export interface ExpressionOn<Names extends string = string> extends FieldExpression {
  readonly reads?: Names;
}

/** The names that a field, an expression or a measure reads. An untyped one reads none. */
export type Reads<Given> = Given extends string
  ? Given
  : Given extends { readonly reads: infer Names extends string }
    ? Names
    : never;

/** As `Reads`, where a field has to be numeric. */
export type ReadsNumber<Given> = Given extends string ? `numeric field ${Given}` : Reads<Given>;

/** A field of any source, or an expression. */
export type FieldOrExpression = FieldName | ExpressionOn;

/** A numeric field of any source, or an expression. */
export type NumericFieldOrExpression = NumericField | ExpressionOn;

type Arithmetic<Names extends string> = <Other extends NumericFieldOrExpression | number>(
  other: Other,
) => TypedExpression<Names | ReadsNumber<Other>>;

/** A `FieldExpression` that remembers the fields that it reads. */
export interface TypedExpression<Names extends string = string> extends FieldExpression {
  /** Carries the names to the visual that checks them. It is never set. */
  readonly reads: Names;
  plus: Arithmetic<Names>;
  minus: Arithmetic<Names>;
  multiply: Arithmetic<Names>;
  divide: Arithmetic<Names>;
}

type TimeInput = FieldHolding<Temporal | bigint> | ExpressionOn;

/** The types of the functions that build expressions. */
export interface ExpressionBuilders {
  field: <Field extends FieldName>(name: Field) => TypedExpression<NoInfer<Field>>;
  literal: (value: NonNullable<Value>) => TypedExpression<never>;
  toDate: <Of extends TimeInput>(of: Of, format?: string) => TypedExpression<Reads<Of>>;
  extract: <Of extends TimeInput>(of: Of, part: TimePart) => TypedExpression<Reads<Of>>;
}
