/** A value as a row holds it. Times are ISO text, and so are numbers that a float cannot hold. */
export type StoreValue = string | number | boolean | null | readonly (number | string)[];

/** A value as it may be given. */
export type ValueInput = StoreValue | Date | bigint | ArrayLike<number | bigint | string>;
