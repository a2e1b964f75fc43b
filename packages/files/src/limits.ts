/** The most that a file may hold. */
export interface FileLimits {
  /** Of the file, and of what it unpacks to. */
  readonly bytes: number;
  readonly columns: number;
  /** Rows times columns, empty cells included. */
  readonly cells: number;
  /** Levels of nested objects and lists. */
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

/** A little under what a `Map` holds. */
export const MAX_DISTINCT = 16_000_000;
