/** A value that the file's format types as a number, so its `.` is always a decimal point. */
export interface Numeral {
  readonly numeral: string;
}

/** A value as it was written. */
export type RawCell = string | Numeral | null;

/** A column before it has a type. */
export interface RawColumn {
  readonly name: string;
  /** The distinct cells, by code. */
  readonly cells: readonly RawCell[];
  readonly codes: Uint32Array;
}

/** A file's untyped columns, with what type inference needs to know about the file. */
export interface RawTable {
  readonly columns: readonly RawColumn[];
  /** The line on which a row starts. */
  readonly lineOf: (row: number) => number;
  /** What separates the fields, which hints at the decimal mark. */
  readonly delimiter?: string | undefined;
}

/** A cell as text. */
export function cellText(cell: RawCell | undefined): string {
  return typeof cell === 'string' ? cell : (cell?.numeral ?? '');
}

/** Replaces the cells that no row uses with null, so that they do not affect type inference. */
export function withoutUnused({ name, cells, codes }: RawColumn): RawColumn {
  const used = new Array<RawCell>(cells.length).fill(null);
  for (const code of codes) used[code] = cells[code] ?? null;
  return { name, cells: used, codes };
}
