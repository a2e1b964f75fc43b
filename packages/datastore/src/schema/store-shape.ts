import type { ValueInput } from '../row/store-value';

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

/** All of a store's description that its rows' types come from. */
export interface StoreShape {
  readonly fields: Readonly<Record<string, StoreType | FieldDescription>>;
  /** The fields that tell its rows apart. Without them, rows may repeat. */
  readonly key?: readonly string[] | undefined;
  /** Secondary indexes, each on a field or on a list of them. */
  readonly indexes?: readonly (string | readonly string[])[] | undefined;
}
