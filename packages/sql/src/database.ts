import type { CallOptions, Scan } from '@imkit/engine';
import type { Dialect } from './dialect';
import type { StoredTable } from './stored-table';

/** SQL with the values of its placeholders. They are bound as text, and the SQL casts them. */
export interface Statement {
  readonly sql: string;
  readonly parameters: readonly string[];
  /** A driver that reads rows as they come may stop once they hold more text than this. */
  readonly maxBytes?: number | undefined;
  /** Finds a faster statement with the same result, by running others on the same snapshot. */
  readonly narrow?: Narrow | undefined;
}

/** Given a way to run statements, resolves to the one to run instead. */
export type Narrow = (run: (statement: Statement) => Promise<ResultCell[][]>) => Promise<Statement>;

/**
 * One value of a result, as a driver returns it. Times are epoch milliseconds, and numbers may be
 * strings.
 */
export type ResultCell = string | number | bigint | boolean | null;

/** A connection that is held on a snapshot of the data. It runs one statement at a time. */
export interface SnapshotReader {
  run(statement: Statement, options: CallOptions): Promise<ResultCell[][]>;
  /** Called after a statement has failed. Resolves to whether the snapshot can still be read. */
  recover(): Promise<boolean>;
  close(): void;
}

/**
 * Opens at least one reader for a batch, all on the same snapshot. Each may arrive at any time, or
 * fail to. Those beyond `concurrency` replace any that cannot recover.
 */
export type OpenReaders = (batch: {
  readonly statements: number;
  readonly concurrency: number;
}) => Promise<SnapshotReader>[];

/** All that `sqlProvider` needs from a driver. */
export interface Database {
  /** The dialect, or a function that picks it from the server's version. */
  readonly dialect: Dialect | ((options: CallOptions) => Promise<Dialect>);
  /** Describes a table. Rejects with `UNKNOWN_TABLE` if there is no such table. */
  describe(table: string, options: CallOptions): Promise<StoredTable>;
  /** Gives a scan's statement its `narrow`, which `run` and the readers must then call. */
  readonly narrowing?: (
    scan: Scan,
    tables: ReadonlyMap<string, StoredTable>,
    dialect: Dialect,
  ) => Narrow | undefined;
  /** Runs a statement and returns one array per column. An empty result may have no arrays. */
  run(statement: Statement, options: CallOptions): Promise<ResultCell[][]>;
  /** Like `run`, but yields non-empty batches, each fetched on demand. */
  stream(statement: Statement, options: CallOptions): AsyncIterable<ResultCell[][]>;
  /** How many statements can run at once. */
  readonly concurrency?: number | undefined;
  /** Absent if the database cannot run several statements on one snapshot. */
  readonly openReaders?: OpenReaders | undefined;
}
