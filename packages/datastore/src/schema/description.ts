import type { RowPatch, StoreRow } from '../row/row';
import type { StoreShape } from './store-shape';

/** Settles two rows with one key. A function gives the row to hold, or null to keep `previous`. */
export type DuplicateHandler<Store extends StoreShape = StoreShape> =
  | 'replace'
  | 'keep'
  | 'throw'
  | {
      choose(row: StoreRow<Store>, previous: StoreRow<Store>): Required<RowPatch<Store>> | null;
    }['choose'];

/** A handler for each place where the previous row can be. */
export interface DuplicateHandlers<Store extends StoreShape = StoreShape> {
  /** The same transaction added the previous row. */
  readonly inTransaction?: DuplicateHandler<Store> | undefined;
  /** An earlier transaction did. */
  readonly inStore?: DuplicateHandler<Store> | undefined;
}

/** A set of rows with the same fields. */
export interface StoreDescription<Store extends StoreShape = StoreShape> extends StoreShape {
  /** What `add` does with a key that is taken. The default is `replace`. */
  readonly onDuplicate?: DuplicateHandler<Store> | DuplicateHandlers<Store> | undefined;
}

/** Stores by name. */
export type StoreDescriptions = Readonly<Record<string, StoreDescription>>;

/** Stores by name, whatever their handlers. */
export type StoreShapes = Readonly<Record<string, StoreShape>>;

/** Has the compiler infer each store's fields on their own, before it types that store's handlers. */
export type HandledStores<Fields> = {
  readonly [Name in keyof Fields]: {
    readonly fields: Fields[Name];
    readonly onDuplicate?: StoreDescription<{
      fields: Extract<Fields[Name], StoreShape['fields']>;
    }>['onDuplicate'];
  };
};

/** A many-to-one link between two stores. */
export interface ReferenceDescription {
  readonly from: string;
  readonly to: string;
  /** Maps fields of `from` to fields of `to`, which must then be unique together. */
  readonly on: Readonly<Record<string, string>>;
  /** Does without the index on the fields of `from`. */
  readonly dontIndexOwner?: boolean | undefined;
}
