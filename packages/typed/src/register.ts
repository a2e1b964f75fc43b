import type { ValueInput } from '@imkit/engine';

/**
 * Holds an app's names. Add `sources` to it, with the row type of each source, and optionally the
 * `measures` and `hierarchies` of each. Until then, every name compiles.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Apps add its members.
export interface Register {}

/** The fields that a join or a store adds to a row type, such as `shop.city`. */
export type Joined<Name extends string, Row> = {
  readonly [Column in keyof Row & string as `${Name}.${Column}`]: Row[Column];
};

type Declared = Register extends { sources: infer Sources }
  ? Sources
  : Record<string, Record<string, unknown>>;

/** The row type of each source. A source may be declared as a row, or as an array of rows. */
export type RowTypes = {
  [Source in keyof Declared]-?: Declared[Source] extends readonly (infer Row)[]
    ? Row
    : Declared[Source];
};

/** The name of a registered source. */
export type SourceName = Extract<keyof RowTypes, string>;

/** The name of a field of a source, or by default of any source. */
export type FieldName<Source extends SourceName = SourceName> = {
  [Each in SourceName]: Extract<keyof RowTypes[Each], string>;
}[Source];

/** The fields that can hold a type. A field of type `unknown` can hold any. */
export type FieldHolding<Type, Source extends SourceName = SourceName> = {
  [Each in SourceName]: KeysHolding<Type, RowTypes[Each]>;
}[Source];

type KeysHolding<Type, Row> = {
  [Key in keyof Row & string]: unknown extends Row[Key]
    ? Key
    : [Extract<Row[Key], Type>] extends [never]
      ? never
      : Key;
}[keyof Row & string];

/** The types that are summed: numbers and vectors. */
export type Numeric = number | bigint | readonly number[];

/** The name of a field of numbers or vectors, in a source or by default in any source. */
export type NumericField<Source extends SourceName = SourceName> = FieldHolding<Numeric, Source>;

/** The types that hold a time. Any text may be an ISO time, and any number a year. */
export type Temporal = Date | string | number;

/** The type of a field, in whichever sources have it. */
export type FieldTypeOf<Field extends string> = {
  [Source in SourceName]: RowTypes[Source][Field & keyof RowTypes[Source]];
}[SourceName];

/** What a filter accepts for a field of a type. */
export type InputFor<Type> = unknown extends Type
  ? ValueInput
  : Type extends readonly (infer Item)[]
    ? InputFor<Item>
    : Type extends Date
      ? Date | string | number
      : Type extends bigint
        ? bigint | number | string
        : string extends Type
          ? string | Date
          : Extract<Type, ValueInput>;

type Section<Key extends string, Source> =
  Register extends Record<Key, infer BySource> ? BySource[Source & keyof BySource] : never;

type NamesIn<Key extends string, Source> = string extends SourceName
  ? string
  : Extract<Section<Key, Source>, string>;

/** The name of a measure that a source declares. */
export type MeasureName<Source extends SourceName = SourceName> = NamesIn<'measures', Source>;

/** The name of a hierarchy that a source declares. */
export type HierarchyName<Source extends SourceName = SourceName> = NamesIn<'hierarchies', Source>;

/**
 * All that a measure may read in a source. Numeric fields are listed twice, because a name can be a
 * number in one source and text in another.
 */
export type NameIn<Source extends SourceName> =
  | FieldName<Source>
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- It is `never` only until an app registers its sources.
  | HierarchyName<Source>
  | `numeric field ${NumericField<Source>}`
  | `measure ${MeasureName<Source>}`;
