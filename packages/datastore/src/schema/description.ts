import type { RowPatch, StoreRow } from '../row/row';
import type { StoreShape } from './store-shape';

/**
 * What to do when an added row has the key of a previous one: `replace` the previous row, `keep`
 * it, or `throw`. A function returns the row to store, or null to keep `previous`.
 */
export type DuplicateHandler<Store extends StoreShape = StoreShape> =
  | 'replace'
  | 'keep'
  | 'throw'
  | {
      choose(row: StoreRow<Store>, previous: StoreRow<Store>): Required<RowPatch<Store>> | null;
    }['choose'];

/** Separate duplicate handlers, chosen by which transaction added the previous row. */
export interface DuplicateHandlers<Store extends StoreShape = StoreShape> {
  /** Used if the same transaction added the previous row. The default is `replace`. */
  readonly inTransaction?: DuplicateHandler<Store> | undefined;
  /** Used if an earlier transaction added the previous row. The default is `replace`. */
  readonly inStore?: DuplicateHandler<Store> | undefined;
}

/** Describes a store, which is a table of rows: its fields, key, indexes and duplicate handling. */
export interface StoreDescription<Store extends StoreShape = StoreShape> extends StoreShape {
  /** What `add` does with a row whose key already exists. The default is `replace`. */
  readonly onDuplicate?: DuplicateHandler<Store> | DuplicateHandlers<Store> | undefined;
}

/** Store descriptions by name. */
export type StoreDescriptions = Readonly<Record<string, StoreDescription>>;

/** Store descriptions by name, without their duplicate handlers. */
export type StoreShapes = Readonly<Record<string, StoreShape>>;

/** Makes TypeScript infer each store's fields first, and then type its handlers from them. */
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
  /** Maps fields of `from` to fields of `to`. The fields of `to` must be unique together. */
  readonly on: Readonly<Record<string, string>>;
  /** Skips the index that is otherwise created on the fields of `from`. */
  readonly dontIndexOwner?: boolean | undefined;
}
