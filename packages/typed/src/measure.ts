import type {
  Aggregator,
  Calculated,
  CombinationPer,
  FieldType,
  LevelMode,
  Measure,
  Per,
  ValueInput,
  Windowed,
  WindowOptions,
} from '@imkit/engine';
import type { FieldsOfWhere, TypedWhere } from './filter';
import type { Groups, OneGroup } from './group';
import type { FieldName, HierarchyName } from './register';
import type { Offset } from './time';

/**
 * A measure, typed or not, that reads no more than these names. It lists few members, since the
 * compiler compares each of them for every measure in an app.
 */
export interface MeasureOn<Names extends string = string, Result = unknown> {
  readonly reads?: Names;
  readonly valueType?: Result;
  readonly grandTotal: unknown;
}

/** Any field also serves as a hierarchy of one level. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- It is `never` only until an app registers its sources.
export type FieldOrHierarchy = FieldName | HierarchyName;

type Arithmetic<Names extends string> = <Own, Other = number, More extends string = never>(
  this: MeasureOn<string, Own>,
  other: MeasureOn<More, Other> | number,
) => TypedMeasure<Calculated<Own | Other>, Names | NoInfer<More>>;

type Total<Result, Names extends string> = <Over extends FieldOrHierarchy = never>(
  ...hierarchies: readonly Over[]
) => TypedMeasure<Result | null, Names | NoInfer<Over>>;

/** A `Measure` that remembers the names that it reads, so that a visual can check its source. */
export interface TypedMeasure<
  Result = unknown,
  Names extends string = string,
> extends Measure<Result> {
  /** Carries the names to the visual that checks them. It is never set. */
  readonly reads: Names;
  filter<const Given extends readonly TypedWhere[]>(
    ...filters: Given
  ): TypedMeasure<Result, Names | FieldsOfWhere<Given[number]>>;
  orElse<Own>(
    this: MeasureOn<string, Own>,
    value: NoInfer<NonNullable<Own>>,
  ): TypedMeasure<NonNullable<Own>, Names>;
  plus: Arithmetic<Names>;
  minus: Arithmetic<Names>;
  multiply: Arithmetic<Names>;
  divide: Arithmetic<Names>;
  map<Mapped>(
    map: (value: NonNullable<Result>) => Mapped,
    type?: FieldType,
  ): TypedMeasure<Mapped | null, Names>;
  parentValueOn<Over extends FieldOrHierarchy>(
    hierarchy: Over | readonly Over[],
    depth?: number,
  ): TypedMeasure<Result | null, Names | NoInfer<Over>>;
  totalOn: Total<Result, Names>;
  marginalTotalOn: Total<Result, Names>;
  grandTotal(): TypedMeasure<Result | null, Names>;
  per<Level extends FieldName>(levels: Groups<Level>): TypedPer<Result, Names | NoInfer<Level>>;
  shift<Level extends FieldName, Member = number>(to: {
    readonly [Name in Level]: ValueInput | ((member: Member) => ValueInput);
  }): TypedMeasure<Result | null, Names | NoInfer<Level>>;
  shift<Level extends FieldName>(to: {
    readonly [Name in Level]: ValueInput | ((member: never) => unknown);
  }): TypedMeasure<Result | null, Names | NoInfer<Level>>;
  shift<Level extends FieldName, Members extends readonly unknown[] = number[]>(
    levels: readonly Level[],
    by: (...members: Members) => readonly ValueInput[] | null,
  ): TypedMeasure<Result | null, Names | NoInfer<Level>>;
  label(label: string): TypedMeasure<Result, Names>;
  format(format: Intl.NumberFormatOptions): TypedMeasure<Result, Names>;
  folder(folder: string): TypedMeasure<Result, Names>;
  group(group: string): TypedMeasure<Result, Names>;
  hidden(): TypedMeasure<Result, Names>;
}

/** A `CombinationPer` that remembers names. */
export interface TypedCombinationPer<
  Values extends readonly unknown[],
  Names extends string,
> extends CombinationPer<Values> {
  aggregate<Buffer, Output = Buffer>(
    aggregator: Aggregator<Buffer, Values, Output>,
  ): TypedMeasure<Output | null, Names>;
}

/** A `Per` that remembers names. */
export interface TypedPer<Result, Names extends string> extends Per<Result> {
  aggregate: TypedCombinationPer<[NonNullable<Result>], Names>['aggregate'];
  sum(): TypedMeasure<Result | null, Names>;
  avg(): TypedMeasure<Result | null, Names>;
  min(): TypedMeasure<Result | null, Names>;
  max(): TypedMeasure<Result | null, Names>;
  median(): TypedMeasure<number | null, Names>;
  variance(): TypedMeasure<number | null, Names>;
  stddev(): TypedMeasure<number | null, Names>;
  count(): TypedMeasure<number, Names>;
  countDistinct(): TypedMeasure<number, Names>;
  doNotAggregateAbove(mode?: LevelMode): TypedMeasure<Result | null, Names>;
  maskAtOrBelow(mode?: LevelMode): TypedMeasure<Result | null, Names>;
}

interface TypedWindowOptions<Level extends string> extends WindowOptions<number | Offset> {
  readonly orderBy?: OneGroup<Level> | undefined;
  readonly partitionBy?: Groups<Level> | undefined;
  readonly siblings?: Level | undefined;
}

/** A `Windowed` that remembers names. */
export interface TypedWindowed<Result, Names extends string> extends Windowed<Result> {
  over<Level extends FieldOrHierarchy = never>(
    options: TypedWindowOptions<Level>,
  ): TypedMeasure<Result, Names | NoInfer<Level>>;
}
