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

/**
 * The type of a field. An `int` has 32 bits and a `long` has 64. A `timestamp` is an instant, and a
 * `datetime` has no time zone.
 */
export type StoreType = (typeof STORE_TYPES)[number];

/** A field's type and options. A field with no options can be given as just its type. */
export interface FieldDescription {
  readonly type: StoreType;
  /**
   * Whether the field can hold null. If not, a null is replaced by the default. False by default.
   */
  readonly nullable?: boolean | undefined;
  /**
   * The value for rows that omit the field. Unless given, it is null for a nullable field, and
   * otherwise 0, "N/A", false, 1 January 1970 or [], by type. A key field that is not nullable has
   * none.
   */
  readonly default?: ValueInput | undefined;
  /** Whether the field holds a list of its type, which must be `int`, `long` or `double`. */
  readonly vector?: boolean | undefined;
  /** How many of a decimal's 18 digits come after the point. The default is 2. */
  readonly scale?: number | undefined;
}

/** A store's description without its duplicate handlers. Row types are inferred from this part. */
export interface StoreShape {
  /** The type or the description of each field, by name. */
  readonly fields: Readonly<Record<string, StoreType | FieldDescription>>;
  /** The fields of the primary key. Without a key, the store allows duplicate rows. */
  readonly key?: readonly string[] | undefined;
  /** Secondary indexes, each on a field or on a list of them. */
  readonly indexes?: readonly (string | readonly string[])[] | undefined;
}
