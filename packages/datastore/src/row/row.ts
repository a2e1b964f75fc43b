import type { StoreShape, StoreType } from '../schema/store-shape';
import type { StoreValue, ValueInput } from './store-value';

interface Outputs {
  string: string;
  boolean: boolean;
  int: number;
  long: number | string;
  double: number;
  decimal: number | string;
  date: string;
  datetime: string;
  timestamp: string;
}

interface Inputs {
  string: string;
  boolean: boolean;
  int: number | bigint;
  long: number | bigint | string;
  double: number;
  decimal: number | bigint | string;
  date: string | Date;
  datetime: string | Date;
  timestamp: string | Date;
}

type TypeOf<Field> = (Field extends { type: infer Type } ? Type : Field) & StoreType;
type NullOf<Field> = Field extends { nullable: true } ? null : never;

type Output<Field> =
  | (Field extends { vector: true } ? Outputs[TypeOf<Field>][] : Outputs[TypeOf<Field>])
  | NullOf<Field>;

type Input<Field> =
  | (Field extends { vector: true } ? ArrayLike<Inputs[TypeOf<Field>]> : Inputs[TypeOf<Field>])
  | NullOf<Field>;

/** The names of a store's fields. */
export type FieldName<Store extends StoreShape> = keyof Store['fields'] & string;

type KeyName<Store extends StoreShape> = Store extends { key: readonly (infer Name)[] }
  ? Name & FieldName<Store>
  : never;

type RequiredName<Store extends StoreShape> = {
  [Name in KeyName<Store>]: Store['fields'][Name] extends { nullable: true } | { default: unknown }
    ? never
    : Name;
}[KeyName<Store>];

/** A row that a store returns, typed from the store's fields. */
export type StoreRow<Store extends StoreShape = StoreShape> =
  string extends FieldName<Store>
    ? Record<string, StoreValue>
    : { [Name in FieldName<Store>]: Output<Store['fields'][Name]> };

/** Values for any of a store's fields. */
export type RowPatch<Store extends StoreShape = StoreShape> =
  string extends FieldName<Store>
    ? Readonly<Record<string, unknown>>
    : { readonly [Name in FieldName<Store>]?: Input<Store['fields'][Name]> | null | undefined };

/** A row to add. Only key fields are required, unless they are nullable or have a default. */
export type RowInput<Store extends StoreShape = StoreShape> =
  string extends FieldName<Store>
    ? object
    : RowPatch<Store> & { readonly [Name in RequiredName<Store>]: Input<Store['fields'][Name]> };

type SoleKey<Store extends StoreShape> = Store extends { key: readonly [string] }
  ? Input<Store['fields'][KeyName<Store>]>
  : never;

/** A value for each field of a store's key or, if the key is one field, just its value. */
export type RowKey<Store extends StoreShape = StoreShape> =
  string extends FieldName<Store>
    ? Readonly<Record<string, unknown>> | ValueInput
    : { readonly [Name in KeyName<Store>]: Input<Store['fields'][Name]> } | SoleKey<Store>;
