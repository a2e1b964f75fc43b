import type { Filter, FilterInput, Granularity, Value, ValueInput, Where } from '@imkit/engine';
import type { FieldName, FieldTypeOf, InputFor, RowTypes, SourceName } from './register';
import type { Preset } from './time';

/** A filter on one field, written as an object. */
export interface FilterOn<Field extends string, Input extends ValueInput> extends FilterInput {
  readonly field: Field;
  readonly values: readonly (Input | null)[];
}

type FilterOnRow<Row> = {
  [Field in keyof Row & string]: FilterOn<Field, Extract<InputFor<Row[Field]>, ValueInput>>;
}[keyof Row & string];

/** A filter on any one of the names, with any values. */
export type FilterOnName<Name extends string> = [Name] extends [never]
  ? never
  : FilterOn<Name, ValueInput>;

/** A filter on any one field of a source, with values of that field's type. */
export type FilterIn<Source extends SourceName> = {
  [Each in SourceName]: FilterOnRow<RowTypes[Each]>;
}[Source];

/** With `field` in every member of a union, the compiler reports a wrong one, and suggests another. */
interface Compound {
  readonly field?: never;
}

/** Filters, alone or combined. */
export type Combined<Leaf> =
  | Leaf
  | (Compound & { readonly and: readonly Combined<Leaf>[] })
  | (Compound & { readonly or: readonly Combined<Leaf>[] })
  | (Compound & { readonly not: Combined<Leaf> });

/** A `Where` on the fields of a source, or by default of any source. */
export type TypedWhere<Source extends SourceName = SourceName> = Combined<FilterIn<Source>>;

/** The fields that a filter names. `Where` and `TypedWhere` nest without end, so their parts are skipped. */
export type FieldsOfWhere<Given> = Given extends { readonly field: infer Field extends string }
  ? Field
  : 'field' extends keyof Given
    ? never
    : Where extends PartsOf<Given>
      ? never
      : FieldsOfWhere<PartsOf<Given>>;

type PartsOf<Given> = Given[keyof Given] extends readonly (infer Part)[]
  ? Part
  : Given[keyof Given];

/**
 * What the filter builder returns. `Member` is the values that are left to check against a visual's
 * source; a range or a pattern has none.
 */
export interface TypedFilter<Field extends string, Member = never> extends Filter {
  readonly field: Field;
  readonly values: readonly Extract<Member, Value>[];
}

type Built<Field extends string, Member = never> = Field extends unknown
  ? TypedFilter<Field, Member>
  : never;

/**
 * Hides a return type until `Given` is known. Otherwise the compiler would try to infer `Given` from
 * the filter of every field that the caller accepts.
 */
type Deferred<Given, Type> = [Type][[Given] extends [unknown] ? 0 : never];

type Input<Field extends string> = InputFor<FieldTypeOf<Field>>;

/** The end of a range need not be a member. */
type Widened<Type> = Type extends string ? string : Type extends number ? number : Type;
type End<Field extends string> = NonNullable<Widened<Input<Field>>>;

type Bounded<Field extends string, Next extends string> = Built<Field> &
  Readonly<Record<Next, (value: End<Field>) => Built<Field>>>;

type TextFor<Field extends string, Text> = [Extract<Input<Field>, string>] extends [never]
  ? { readonly error: `${Field} holds neither text nor times` }
  : Text;

/** A `FilterBuilder` that takes only values of its field's type. */
export interface TypedFilterBuilder<Field extends string> {
  label(label: string): TypedFilterBuilder<Field>;
  granularity(granularity: Granularity): TypedFilterBuilder<Field>;
  oneTimeUnit(oneTimeUnit?: boolean): TypedFilterBuilder<Field>;
  in<const Given extends readonly Members<Field>[]>(
    ...values: Given
  ): Deferred<Given, Built<Field, Flat<Given>>>;
  notIn<const Given extends readonly Members<Field>[]>(
    ...values: Given
  ): Deferred<Given, Built<Field, Flat<Given>>>;
  all: TypedFilterBuilder<Field>['in'];
  equal<const Given extends Input<Field> | null>(
    value: Given,
  ): Deferred<Given, Built<Field, Given>>;
  isNull(): Built<Field>;
  isNotNull(): Built<Field>;
  relative(preset: TextFor<Field, Preset>): Built<Field>;
  equali(text: TextFor<Field, string>): Built<Field>;
  like(pattern: TextFor<Field, string>): Built<Field>;
  likei(pattern: TextFor<Field, string>): Built<Field>;
  contains(text: TextFor<Field, string>): Built<Field>;
  between(start: End<Field>, end: End<Field>): Built<Field>;
  between(range: readonly [End<Field>, End<Field>]): Built<Field>;
  gt(value: End<Field>): Bounded<Field, 'lt' | 'le'>;
  ge(value: End<Field>): Bounded<Field, 'lt' | 'le'>;
  lt(value: End<Field>): Bounded<Field, 'gt' | 'ge'>;
  le(value: End<Field>): Bounded<Field, 'gt' | 'ge'>;
}

type Members<Field extends string> = Input<Field> | null | readonly (Input<Field> | null)[];
type Flat<List> = List extends readonly (infer Item)[] ? Flat<Item> : List;

/** The types of the functions that build filters. */
export interface FilterBuilders {
  filter: <Field extends FieldName>(field: Field) => TypedFilterBuilder<Field>;
  and: <const Parts extends readonly TypedWhere[]>(
    ...filters: Parts
  ) => Deferred<Parts, { readonly and: Parts }>;
  or: <const Parts extends readonly TypedWhere[]>(
    ...filters: Parts
  ) => Deferred<Parts, { readonly or: Parts }>;
  not: <const Part extends TypedWhere>(filter: Part) => Deferred<Part, { readonly not: Part }>;
}
