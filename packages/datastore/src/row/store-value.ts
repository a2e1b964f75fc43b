/**
 * A value in a row that a store returns. Times are ISO strings, and numbers that a float cannot
 * hold exactly are strings of digits.
 */
export type StoreValue = string | number | boolean | null | readonly (number | string)[];

/** A value in any form that a store accepts. */
export type ValueInput = StoreValue | Date | bigint | ArrayLike<number | bigint | string>;
