import type { Aggregator, SpreadOptions, Value } from '@imkit/engine';
import type {
  ExpressionOn,
  FieldOrExpression,
  NumericFieldOrExpression,
  Reads,
  ReadsNumber,
} from './expression';
import type { MeasureOn, TypedMeasure, TypedWindowed } from './measure';
import type { FieldName, FieldTypeOf, NumericField } from './register';

// A field and a measure share one signature, since an error in an overloaded call lists them all.

type FieldOrMeasure = FieldName | ExpressionOn | MeasureOn;
type NumericFieldOrMeasure = NumericField | ExpressionOn | MeasureOn;

/** The type of a measure's values. */
export type ResultOf<Given> = Given extends MeasureOn<string, infer Result> ? Result : never;

/** The aggregate of a field is a measure. That of a measure needs a window first. */
type Aggregated<Of, OfField, OfMeasure, Names extends string> = [Of] extends [MeasureOn]
  ? TypedWindowed<OfMeasure | null, NoInfer<Names>>
  : TypedMeasure<OfField, NoInfer<Names>>;

type Summed<Of> = Of extends string
  ? [Extract<FieldTypeOf<Of>, readonly number[]>] extends [never]
    ? number
    : number[]
  : number;

type Sum = <Of extends NumericFieldOrMeasure>(
  of: Of,
) => Aggregated<Of, Summed<Of> | null, ResultOf<Of>, ReadsNumber<Of>>;

type Extreme = <Of extends FieldOrMeasure>(
  of: Of,
) => Aggregated<Of, Value, ResultOf<Of>, Reads<Of>>;

type Spread = <Of extends NumericFieldOrMeasure>(
  of: Of,
  options?: SpreadOptions,
) => Aggregated<Of, number | null, number, ReadsNumber<Of>>;

type Factors = readonly [
  NumericFieldOrExpression,
  NumericFieldOrExpression,
  ...NumericFieldOrExpression[],
];

/** The values of several measures, in a list or an object of the same shape. */
export type ResultsOf<Measures> = { -readonly [Key in keyof Measures]: ResultOf<Measures[Key]> };

type Contributed<Measures extends MeasureOn[]> = Measures extends [infer Only]
  ? [NonNullable<ResultOf<Only>>]
  : ResultsOf<Measures>;

interface CustomAggregate {
  <
    Buffer,
    Fields extends readonly [FieldOrExpression, ...FieldOrExpression[]],
    Values extends readonly unknown[] = number[],
    Result = Buffer,
  >(
    aggregator: Aggregator<Buffer, Values, Result>,
    ...fields: Fields
  ): TypedMeasure<Result | null, Reads<Fields[number]>>;
  <Buffer, Measures extends [MeasureOn, ...MeasureOn[]], Result = Buffer>(
    aggregator: Aggregator<Buffer, Contributed<Measures>, Result>,
    ...measures: Measures
  ): TypedWindowed<Result | null, Reads<Measures[number]>>;
}

/** The types of the functions that aggregate fields. */
export interface AggregateBuilders {
  count: (() => TypedMeasure<number, never>) & AggregateBuilders['countDistinct'];
  countDistinct: <Of extends FieldOrMeasure>(of: Of) => Aggregated<Of, number, number, Reads<Of>>;
  sum: Sum;
  avg: Sum;
  min: Extreme;
  max: Extreme;
  median: <Of extends NumericFieldOrMeasure>(
    of: Of,
  ) => Aggregated<Of, number | null, number, ReadsNumber<Of>>;
  variance: Spread;
  stddev: Spread;
  percentile: <Of extends NumericFieldOrExpression>(
    field: Of,
    fraction: number,
  ) => TypedMeasure<number | null, ReadsNumber<Of>>;
  sumProduct: <Fields extends Factors>(
    ...fields: Fields
  ) => TypedMeasure<
    (number[] extends Summed<Fields[number]> ? number[] : number) | null,
    ReadsNumber<Fields[number]>
  >;
  aggregate: CustomAggregate;
  sql: (aggregateSql: string) => TypedMeasure<number | null, never>;
}
