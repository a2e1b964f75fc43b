import type { TableColumn } from '@imkit/engine';

/** A column as its database holds it, which decides how little work reading it takes. */
export interface StoredColumn extends Pick<TableColumn, 'name' | 'type' | 'scale'> {
  /** The column's name in the database, where scans know it by another. */
  readonly storedAs?: string | undefined;
  /** The database's name for the column's type. */
  readonly sqlType: string;
  /** The column compares as its field type does, with no cast: it is not a UUID, say. */
  readonly native: boolean;
  /** The most digits in a value of a decimal column. */
  readonly precision?: number | undefined;
  /** A decimal or an integer column that can hold NaN. */
  readonly mayBeNaN?: boolean | undefined;
  /** A text column whose collation takes only identical texts as equal. */
  readonly equalsExactly?: boolean | undefined;
}

/** A table or a view that a database was found to have. */
export interface StoredTable {
  /** The parts of its full name, such as a schema and a table. */
  readonly path: readonly string[];
  readonly columns: readonly StoredColumn[];
  /** A SELECT to read in the table's place, which has all the rows that the scan needs. */
  readonly select?: ((bind: (text: string) => string) => string) | undefined;
}

/** A stored column, with the SQL that names it. */
export interface ColumnReference extends StoredColumn {
  readonly sql: string;
}
