import type { Value, FieldType } from './value/value';

/** In-memory data, as one object per row. */
export type Rows = readonly object[];

/** A column of a provider's table. */
export interface TableColumn {
  readonly name: string;
  readonly type: FieldType;
  /** The digits after the point, for a decimal column. */
  readonly scale?: number | undefined;
  /** Set if the column has no values to infer a type from. It can then be read as any type. */
  readonly untyped?: boolean | undefined;
  /**
   * Set for instants in a database that has no local times, and so stores those as instants in UTC.
   * A field that declares the type `datetime` then reads the column in UTC.
   */
  readonly mayBeLocal?: boolean | undefined;
  /** Set for UUIDs that are read in lower case. A filter's values are then put in lower case too. */
  readonly isUuid?: boolean | undefined;
  /** The type of the elements, if a server's source declares the field as a list. */
  readonly listOf?: FieldType | undefined;
  /** The label that a server's source gives the field. */
  readonly label?: string | undefined;
  /** The format that a server's source gives the field. */
  readonly format?: Intl.NumberFormatOptions | undefined;
}

/** Dictionary indexes, in the narrowest typed array that holds them. */
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** A typed column whose value in a row is `dictionary[codes[row]]`. */
export interface CodedColumn extends TableColumn {
  /** Null, then each distinct value once. Times are epoch milliseconds. */
  readonly dictionary: readonly Value[];
  readonly codes: Codes;
}

/** Typed columns as plain data, which a worker can post and IndexedDB can store. */
export interface ColumnTable {
  readonly kind: 'columns';
  readonly rowCount: number;
  readonly columns: readonly CodedColumn[];
}

/** In-memory data: an array of rows, or typed columns such as `readTable` returns. */
export type TableData = Rows | ColumnTable;
