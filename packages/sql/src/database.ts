import type { CallOptions } from '@imkit/engine';
import type { Dialect } from './dialect';
import type { StoredTable } from './stored-table';

/** SQL with the values of its placeholders. They are bound as text, and the SQL casts them. */
export interface Statement {
  readonly sql: string;
  readonly parameters: readonly string[];
}

/**
 * One value of a result, as a driver returns it. Times are epoch milliseconds, and numbers may be
 * strings.
 */
export type ResultCell = string | number | bigint | boolean | null;

/** All that `sqlProvider` needs from a driver. */
export interface Database {
  /** The dialect, or a function that picks it from the server's version. */
  readonly dialect: Dialect | ((options: CallOptions) => Promise<Dialect>);
  /** Describes a table. Rejects with `UNKNOWN_TABLE` if there is no such table. */
  describe(table: string, options: CallOptions): Promise<StoredTable>;
  /** Runs a statement and returns one array per column. An empty result may have no arrays. */
  run(statement: Statement, options: CallOptions): Promise<ResultCell[][]>;
  /** Like `run`, but yields non-empty batches, each fetched on demand. */
  stream(statement: Statement, options: CallOptions): AsyncIterable<ResultCell[][]>;
}
