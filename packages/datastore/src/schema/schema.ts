import { didYouMean, ImkitError, quote } from '@imkit/engine';
import type { StoreValue } from '../row/store-value';
import type { StoreType } from './store-shape';

/** A validated field, with its defaults filled in. */
export interface FieldSchema {
  readonly name: string;
  readonly type: StoreType;
  readonly nullable: boolean;
  readonly vector: boolean;
  /** The digits after the point, for a decimal. */
  readonly scale?: number | undefined;
  /** The value for rows that omit the field. Undefined for a key field that is required. */
  readonly default?: StoreValue | undefined;
}

/** An index, whether declared or made for a key or a reference. */
export interface IndexSchema {
  readonly fields: readonly string[];
  readonly unique: boolean;
}

/** A validated store, with its defaults filled in. A keyless store has an empty `key`. */
export interface StoreSchema {
  readonly name: string;
  readonly fields: readonly FieldSchema[];
  readonly key: readonly string[];
  readonly indexes: readonly IndexSchema[];
}

/** A many-to-one link from fields of one store to fields of another. */
export interface ReferenceSchema {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  readonly on: Readonly<Record<string, string>>;
  readonly dontIndexOwner: boolean;
}

/** A datastore's validated stores and references, as plain JSON. */
export interface DatastoreSchema {
  readonly stores: readonly StoreSchema[];
  readonly references: readonly ReferenceSchema[];
}

/** Finds a store by name. Throws `UNKNOWN_STORE` if there is none. */
export function findStore({ stores }: Pick<DatastoreSchema, 'stores'>, name: string): StoreSchema {
  const store = stores.find((each) => each.name === name);
  if (store) return store;
  const hint = didYouMean(name, namesOf(stores));
  throw new ImkitError('UNKNOWN_STORE', `Unknown store ${quote(name)}.${hint}`);
}

/** Finds a field by name. Throws `UNKNOWN_FIELD` if there is none. */
export function findField(store: Pick<StoreSchema, 'name' | 'fields'>, name: string): FieldSchema {
  const field = store.fields.find((each) => each.name === name);
  if (field) return field;
  const hint = didYouMean(name, namesOf(store.fields));
  const message = `Unknown field ${quote(name)} in store ${quote(store.name)}.${hint}`;
  throw new ImkitError('UNKNOWN_FIELD', message);
}

export function namesOf(named: readonly { readonly name: string }[]): string[] {
  return named.map(({ name }) => name);
}

/** Whether two lists have the same fields, in any order. */
export function sameFields(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((field) => b.includes(field));
}

/** A field's type as text. Fields with the same text accept the same values, apart from null. */
export function typeText({ type, vector, scale }: FieldSchema): string {
  return vector ? `vector of ${type}` : scale === undefined ? type : `${type} of scale ${scale}`;
}
