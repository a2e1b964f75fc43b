import type {
  JoinOptions,
  Measure,
  OffsetOptions,
  Order,
  Subquery,
  ValueInput,
} from '@imkit/engine';
import type { StaticFilter } from '@imkit/manager';
import type { Combined, FilterIn, FilterOnName } from './filter';
import type { Groups, OneGroup } from './group';
import type { MeasureOn } from './measure';
import type {
  FieldHolding,
  FieldName,
  NameIn,
  NumericField,
  SourceName,
  Temporal,
} from './register';
import type { FieldOptionsIn } from './sources';
import type { Offset, Preset } from './time';

/** Replaces the plain text in a prop's type, alone or in a list, and keeps its other forms. */
type Narrowed<Type, Name> = Type extends string
  ? string extends Type
    ? Name
    : Type
  : Type extends readonly string[]
    ? readonly Name[]
    : Type;

/** Replaces the measures in a prop's type, and keeps its other forms. */
type WithMeasure<Type, Checked> = Type extends Measure ? Checked : Type;

/** Replaces the measures in each object of a list. */
type EachWithMeasure<List, Checked> = List extends readonly (infer Item)[]
  ? readonly { [Key in keyof Item]: WithMeasure<Item[Key], Checked> }[]
  : List;

/** Replaces the keys of a prop that holds options by name. */
type Keyed<Type, Name extends string> =
  Type extends Readonly<Record<string, infer Options>>
    ? { readonly [Key in Name]?: Options }
    : Type;

interface OrderOn<Name extends string> extends Order {
  readonly field: Name;
}

interface CompareOn<Field extends string> extends Omit<OffsetOptions, 'using'> {
  readonly offset: Offset;
  readonly using?: Field | undefined;
}

/** A visual with no measures counts rows. */
type MeasureKeys<Key extends string> = [Key] extends [never] ? 'count' : Key;

/** The props that declare names, from which the compiler infers them. */
interface DeclaringProps<
  Source extends SourceName,
  Key extends string,
  Alias extends string,
  Local extends string,
  Join extends string,
  Own extends string,
> {
  source: Source;
  measures: { readonly [Name in Key]?: MeasureIn<Source, Own> | undefined };
  groupBy: Groups<FieldName<Source> | Own, Alias>;
  pivotBy: Groups<FieldName<Source> | Own, Alias>;
  fields: { readonly [Name in Local]?: FieldOptionsIn<NoInfer<Source>, Own> };
  joins: { readonly [Name in Join]?: JoinOptions };
  subquery: Omit<Subquery, 'groupBy' | 'measures' | 'subquery'> & {
    readonly groupBy?: Groups<FieldName<Source> | Own, Local> | undefined;
    readonly measures?: { readonly [Name in Local]?: MeasureIn<Source, Own> } | undefined;
    readonly subquery?: DeclaringProps<Source, Key, Alias, Local, Join, Own>['subquery'];
  };
}

type MeasureIn<Source extends SourceName, Own extends string> = MeasureOn<
  NameIn<NoInfer<Source>> | Own | `numeric field ${Own}`
>;

/**
 * The props that use names. `Own` is the fields that the visual declares, `Column` any name in its
 * result, and `Real` the prop's untyped type.
 */
interface NamingProps<
  Source extends SourceName,
  Key extends string,
  Own extends string,
  Column extends string,
  Holds,
  Real,
> {
  field: (unknown extends Holds ? FieldName<Source> : FieldHolding<Holds, Source>) | Own;
  select: Narrowed<Real, FieldName<Source> | Own>;
  filterBy: Narrowed<Real, FieldName<Source> | Own>;
  longitude: NumericField<Source> | Own;
  latitude: NumericField<Source> | Own;
  sparkline: OneGroup<FieldName<Source> | Own>;
  by: OneGroup<FieldName<Source> | Own>;
  filters: readonly Combined<FilterIn<Source> | FilterOnName<Own>>[];
  sparklineFilters: readonly Combined<FilterIn<Source> | FilterOnName<Own>>[];
  staticFilters: readonly ((FilterIn<Source> | FilterOnName<Own>) &
    Omit<StaticFilter, 'field' | 'values'>)[];
  having: readonly Combined<FilterOnName<Column>>[];
  orderBy: readonly OrderOn<Column>[];
  rollup: Narrowed<Real, Column>;
  keep: { readonly [Name in Column]?: readonly ValueInput[] };
  at: { readonly [Name in Column]?: ValueInput };
  columns: Keyed<Real, Column>;
  x: Narrowed<Real, Column>;
  y: Narrowed<Real, Column>;
  size: Narrowed<Real, Column>;
  line: Narrowed<Real, Key>;
  min: Narrowed<Real, Key>;
  max: Narrowed<Real, Key>;
  target:
    | Narrowed<Exclude<Real, Measure>, Key>
    | WithMeasure<Extract<Real, Measure>, MeasureIn<Source, Own>>;
  references: EachWithMeasure<Real, MeasureIn<Source, Own>>;
  compare:
    | Offset
    | CompareOn<FieldHolding<Temporal, Source> | Own>
    | Exclude<Real, string | { readonly offset: string }>;
  presets: readonly Preset[];
}

type DeclaringName = keyof DeclaringProps<never, never, never, never, never, never>;
type NamingName = keyof NamingProps<never, never, never, never, never, never>;
type OwnField<Local extends string, Join extends string> = NoInfer<Local | `${Join}.${string}`>;

/**
 * A visual's props on a source, such as `TypedProps<BarsProps, 'sales'>`. Props that hold names are
 * narrowed, and the rest are kept. The further parameters are the keys of its `measures`, the `as`
 * of its groups, the keys of its `fields` and `joins`, and the type of its `field`.
 */
export type TypedProps<
  Props,
  Source extends SourceName,
  Key extends string = string,
  Alias extends string = never,
  Local extends string = never,
  Join extends string = never,
  Holds = unknown,
> = {
  [Name in keyof Props]: Name extends DeclaringName
    ? | DeclaringProps<Source, Key, Alias, Local, Join, OwnField<Local, Join>>[Name]
      | Extract<Props[Name], undefined>
    : Name extends NamingName
      ? | NamingProps<
            NoInfer<Source>,
            NoInfer<MeasureKeys<Key>>,
            OwnField<Local, Join>,
            FieldName<Source> | OwnField<Local, Join> | NoInfer<MeasureKeys<Key> | Alias>,
            Holds,
            Props[Name]
          >[Name]
        | Extract<Props[Name], undefined>
      : Props[Name];
};

/**
 * A component whose names are checked against its `source`, such as
 * `TypedVisual<typeof MyChart>`. `Holds` is the type that its `field` must have.
 */
export type TypedVisual<Component extends (props: never) => unknown, Holds = unknown> = <
  Source extends SourceName,
  Key extends string = never,
  Alias extends string = never,
  Local extends string = never,
  Join extends string = never,
>(
  props: TypedProps<Parameters<Component>[0], Source, Key, Alias, Local, Join, Holds>,
) => ReturnType<Component>;
