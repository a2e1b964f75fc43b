import type { CallOptions, TableColumn } from '@imkit/engine';
import type { Dialect } from './dialect';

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

/** SQL with the values of its placeholders. They are bound as text, and the SQL casts them. */
export interface Statement {
  readonly sql: string;
  readonly parameters: readonly string[];
}

/** A value as a driver hands it over. A time is epoch milliseconds. Numbers may be text. */
export type Cell = string | number | bigint | boolean | null;

/** All that `sqlProvider` needs from a driver. */
export interface Database {
  /** A function finds it out from a server, whose version decides it. */
  readonly dialect: Dialect | ((options: CallOptions) => Promise<Dialect>);
  /** Rejects with `UNKNOWN_TABLE` if there is no such table. */
  describe(table: string, options: CallOptions): Promise<StoredTable>;
  /** Gives an array for each column of the result. With no rows, it may give none. */
  run(statement: Statement, options: CallOptions): Promise<Cell[][]>;
  /** Gives the same in batches that have rows, each fetched when it is asked for. */
  stream(statement: Statement, options: CallOptions): AsyncIterable<Cell[][]>;
}
