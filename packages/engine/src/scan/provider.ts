import type { TableColumn } from '../language/table-data';
import type { Scan, ScanResult } from './scan';

/** A provider's description of a table. */
export interface TableSchema {
  readonly columns: readonly TableColumn[];
  /** Set if the table has no rows to infer columns from. Any name then reads as an empty column. */
  readonly open?: boolean | undefined;
  /** Lookups, by join name, that every source on this table gets without declaring them. */
  readonly references?: Readonly<Record<string, TableReference>> | undefined;
  /** Whether scans of this table may name a branch. The default is the provider's `hasBranches`. */
  readonly hasBranches?: boolean | undefined;
  /**
   * Whether `subscribe` reports this table's changes. Defaults to true if the provider has
   * `subscribe`.
   */
  readonly isLive?: boolean | undefined;
  /** Whether scans of this table may read lists. The default is the provider's `readsLists`. */
  readonly readsLists?: boolean | undefined;
}

/** A many-to-one link to another table of the same provider. */
export interface TableReference {
  readonly table: string;
  /** Maps columns of the table, or `join.column` of an earlier reference, to those of the other. */
  readonly on: Readonly<Record<string, string>>;
}

/** A notification that rows changed. An absent property means all tables, or all branches. */
export interface DataChange {
  readonly tables?: readonly string[] | undefined;
  readonly branch?: string | undefined;
}

/** The options of a call that can be cancelled with an `AbortSignal`. */
export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
}

/** The options of a provider's `scan`. */
export interface ScanOptions extends CallOptions {
  /**
   * The size past which a server will refuse the result. A provider may
   * fail as soon as it knows that the result is larger, but must never cut it.
   */
  readonly maxBytes?: number | undefined;
}

/** One scan of a batch, with the signal that aborts it alone. */
export interface ScanRequest extends ScanOptions {
  readonly scan: Scan;
  /** Set if the answer must be read anew, and not come from a cache behind the provider. */
  readonly bypassesCache?: boolean | undefined;
}

/** The options of `scanBatch`. */
export interface BatchOptions {
  /** The most scans of the batch that may run at once. A server sets it to the user's share. */
  readonly concurrency?: number | undefined;
}

/** Lets an engine detect that a provider's user has changed, so that it can clear its caches. */
export interface UserWatch {
  /** How many times the user has been seen to change. */
  readonly changes: number;
  /** Whether `changes` is known to be up to date. */
  isCurrent(): boolean;
  /** Brings `changes` up to date. */
  refresh(): Promise<void>;
  /**
   * Calls the listener as soon as the user is found to be signed out, with the error for visuals to
   * show in place of their data. Returns an unsubscribe function.
   */
  onSignOut?(listener: (error: Error) => void): () => void;
}

/** A backend that holds rows. It describes its tables and executes scans on them. */
export interface Provider {
  describe(table: string, options?: CallOptions): Promise<TableSchema>;
  /** Rejects with the signal's reason, and stops its work, when the signal aborts. */
  scan(scan: Scan, options?: ScanOptions): Promise<ScanResult>;
  /**
   * Runs the scans of one change together, all on the same snapshot of the data. It returns a promise
   * for each, in the same order, which settles as soon as that scan has succeeded or failed.
   */
  scanBatch?(requests: readonly ScanRequest[], options?: BatchOptions): Promise<ScanResult>[];
  /** How many scans can run at once, as in a pool of connections. A server lets no user take all. */
  readonly concurrency?: number | undefined;
  /** Whether `scanBatch` merges scans itself, as a server does, so that the engine need not. */
  readonly mergesScans?: boolean | undefined;
  /**
   * How rows are read, which decides the scans that are worth merging. The default, `indexed`, keeps
   * selective scans apart. `columnar` reads whole columns, and `memory` also keeps its joins.
   */
  readonly storage?: 'indexed' | 'columnar' | 'memory' | undefined;
  /**
   * Streams a raw scan in batches of bounded size, each fetched on demand. Without it, the engine
   * pages through the scan with `offset` and `limit`.
   */
  stream?(scan: Scan, options?: CallOptions): AsyncIterable<ScanResult>;
  /**
   * For data that changes: calls the listener after each change. Returns an unsubscribe function.
   */
  subscribe?(listener: (change: DataChange) => void): () => void;
  /** Whether scans may name a branch. */
  readonly hasBranches?: boolean | undefined;
  /** Set it if the provider's results depend on the signed-in user. */
  readonly user?: UserWatch | undefined;
  /** Whether scans may read a column as a `list`. Without it, list fields are refused. */
  readonly readsLists?: boolean | undefined;
  /** Whether scans may hold aggregates written in SQL. */
  readonly acceptsSql?: boolean | undefined;
  /** Returns the SQL statement of a scan, for `engine.explain`. */
  explain?(scan: Scan): Promise<{ readonly sql: string; readonly parameters: readonly unknown[] }>;
}
