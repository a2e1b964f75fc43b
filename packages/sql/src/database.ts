import type { CallOptions } from '@imkit/engine';
import type { Dialect } from './dialect';
import type { StoredTable } from './stored-table';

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
