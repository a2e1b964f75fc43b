import type {
  BenchmarkOptions,
  CompareOptions,
  FieldType,
  NavigationOptions,
  OffsetOptions,
  RateOptions,
  Value,
  ValueInput,
} from '@imkit/engine';
import type { ResultOf, ResultsOf } from './aggregates';
import type { Reads } from './expression';
import type { Groups, OneGroup } from './group';
import type {
  FieldOrHierarchy,
  MeasureOn,
  TypedCombinationPer,
  TypedMeasure,
  TypedWindowed,
} from './measure';
import type { FieldHolding, FieldName, FieldTypeOf, MeasureName, Temporal } from './register';
import type { Offset } from './time';

interface OffsetOn<Field extends string> extends OffsetOptions {
  readonly using: Field;
  readonly offset: Offset;
}

interface RateOn<Field extends string> extends RateOptions {
  readonly using: Field | readonly Field[];
}

interface BenchmarkOn<Field extends string> extends BenchmarkOptions {
  readonly against?: Field | undefined;
  readonly using?: Field | undefined;
}

interface CompareOn<Level extends string> extends CompareOptions {
  readonly period?:
    | ({ readonly year: Level } & {
        readonly [Unit in 'semester' | 'quarter' | 'month']?: Level | undefined;
      })
    | undefined;
  readonly parent?: Level | readonly Level[] | undefined;
  readonly within?: Level | undefined;
}

interface TypedCombination<Values extends readonly unknown[], Names extends string> {
  map<Mapped>(
    map: (...values: Values) => Mapped,
    type?: FieldType,
  ): TypedMeasure<Mapped | null, Names>;
  per<Level extends FieldName>(
    levels: Groups<Level>,
  ): TypedCombinationPer<Values, Names | NoInfer<Level>>;
}

/** A measure that is calculated from another, and from further names. */
type From<Of, Result, More extends string = never> = TypedMeasure<
  Result | null,
  NoInfer<Reads<Of> | More>
>;

type Step = <Of extends MeasureOn>(
  of: Of,
  offset?: number,
  options?: NavigationOptions,
) => TypedWindowed<ResultOf<Of> | null, Reads<Of>>;

type Edge = <Of extends MeasureOn>(
  of: Of,
  options?: NavigationOptions,
) => TypedWindowed<ResultOf<Of> | null, Reads<Of>>;

type BestMember = <Level extends FieldName, Of extends MeasureOn>(
  level: OneGroup<Level>,
  of: Of,
) => From<Of, Value, Level>;

/** A field's value as results hold it. */
type Output<Type> = unknown extends Type
  ? Value
  : Type extends Date
    ? string
    : Type extends bigint
      ? number
      : Exclude<Type, undefined>;

type FieldValue = <Field extends FieldName>(
  field: Field,
) => From<never, Output<FieldTypeOf<Field>>, Field>;

type Inputs = Readonly<Record<string, MeasureOn>>;
type Cases = Inputs | ReadonlyMap<ValueInput, MeasureOn>;
type CaseOf<Given> = Given extends ReadonlyMap<unknown, infer Case> ? Case : Given[keyof Given];

/** The types of the functions that calculate measures from measures, members and the model. */
export interface CalculationBuilders {
  timeOffset: <Of extends MeasureOn, Field extends FieldHolding<Temporal>>(
    of: Of,
    options: OffsetOn<Field>,
  ) => From<Of, ResultOf<Of>, Field>;
  growth: <Of extends MeasureOn, Field extends FieldHolding<Temporal>>(
    of: Of,
    options: OffsetOn<Field>,
  ) => From<Of, number, Field>;
  rate: <Of extends MeasureOn, Field extends FieldName>(
    of: Of,
    options: RateOn<Field>,
  ) => From<Of, number, Field>;
  benchmark: <Of extends MeasureOn, Field extends FieldName = never>(
    of: Of,
    options: BenchmarkOn<Field>,
  ) => From<Of, number, Field>;
  compare: <Of extends MeasureOn, Level extends FieldOrHierarchy = never>(
    of: Of,
    options: CompareOn<Level>,
  ) => From<Of, number, Level>;
  lag: Step;
  lead: Step;
  first: Edge;
  last: Edge;
  argmax: BestMember;
  argmin: BestMember;
  member: FieldValue;
  lookup: FieldValue;
  measure: <Name extends MeasureName>(name: Name) => From<never, number, `measure ${Name}`>;
  onBranch: <Of extends MeasureOn>(of: Of, branch: string) => From<Of, ResultOf<Of>>;
  constant: <const Constant extends Value>(value: Constant) => TypedMeasure<Constant, never>;
  contextValue: <Result>(name: string, fallback?: Result) => TypedMeasure<Result, never>;
  lastUpdate: () => TypedMeasure<string, never>;
  combine: <const Measures extends readonly MeasureOn[]>(
    ...measures: Measures
  ) => TypedCombination<ResultsOf<Measures>, Reads<Measures[number]>>;
  switchOn: <
    Level extends FieldName,
    Given extends Cases,
    Otherwise extends MeasureOn = never,
    Above extends MeasureOn = never,
  >(
    level: Level,
    cases: Given,
    options?: { readonly otherwise?: Otherwise | undefined; readonly above?: Above | undefined },
  ) => From<CaseOf<Given> | Otherwise | Above, ResultOf<CaseOf<Given> | Otherwise | Above>, Level>;
  customMeasure: <const Given extends Inputs, Result>(options: {
    readonly inputs: Given;
    readonly evaluate: (
      cells: readonly {
        readonly members: Readonly<Record<string, Value>>;
        readonly values: ResultsOf<Given>;
      }[],
    ) => readonly Result[];
    readonly type?: FieldType | undefined;
  }) => From<Given[keyof Given], Result>;
  storeLookup: <Result = number>(
    store: string,
    key: Inputs,
    column: string,
  ) => TypedMeasure<Result | null, never>;
}
