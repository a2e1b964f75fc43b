/** Limits on the size of a file. A file that exceeds one fails with `FILE_TOO_LARGE`. */
export interface FileLimits {
  /** The maximum size of the file, and of its decompressed data. The default is 1,000,000,000. */
  readonly bytes: number;
  /** The maximum number of columns. The default is 16,384. */
  readonly columns: number;
  /** The maximum of rows times columns, empty cells included. The default is 250,000,000. */
  readonly cells: number;
  /** The maximum nesting depth of objects and lists. The default is 64. */
  readonly depth: number;
}

export const DEFAULT_LIMITS: FileLimits = {
  bytes: 1_000_000_000,
  columns: 16_384,
  cells: 250_000_000,
  depth: 64,
};

/** Positions in a file are 32-bit integers. */
export const MAX_BYTES = 2 ** 31 - 1;

/** The maximum distinct values in a column, which is just under the capacity of a `Map`. */
export const MAX_DISTINCT = 16_000_000;
