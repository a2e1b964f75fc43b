import type { RowPatch, StoreRow, ValueInput } from '../row/row';

/** Every type that a field of a store can have. */
export const STORE_TYPES = [
  'string',
  'boolean',
  'int',
  'long',
  'double',
  'decimal',
  'date',
  'datetime',
  'timestamp',
] as const;

/** An `int` has 32 bits and a `long` 64. A `timestamp` is an instant, and a `datetime` has no zone. */
export type StoreType = (typeof STORE_TYPES)[number];

/** A field with more to say than its type. */
export interface FieldDescription {
  readonly type: StoreType;
  /** The field keeps a null, where any other takes its default. */
  readonly nullable?: boolean | undefined;
  /** For rows that lack the field. Otherwise it is 0, "N/A", false, 1 January 1970 or []. */
  readonly default?: ValueInput | undefined;
  /** The field holds a list of `int`, `long` or `double`. */
  readonly vector?: boolean | undefined;
  /** How many of a decimal's 18 digits come after the point. The default is 2. */
  readonly scale?: number | undefined;
}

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

/** All of a store's description that its rows' types come from. */
export interface StoreShape {
  readonly fields: Readonly<Record<string, StoreType | FieldDescription>>;
  /** The fields that tell its rows apart. Without them, rows may repeat. */
  readonly key?: readonly string[] | undefined;
  /** Secondary indexes, each on a field or on a list of them. */
  readonly indexes?: readonly (string | readonly string[])[] | undefined;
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
