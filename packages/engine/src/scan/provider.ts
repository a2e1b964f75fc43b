import type { TableColumn } from '../language/table-data';
import type { Scan, ScanResult } from './scan';

/** What a provider knows of a table. */
export interface TableSchema {
  readonly columns: readonly TableColumn[];
  /** The table has no rows to tell its columns from, so any name reads as an empty column. */
  readonly open?: boolean | undefined;
  /** Look-ups that a source on the table has without declaring them, by the names of the joins. */
  readonly references?: Readonly<Record<string, TableReference>> | undefined;
  /** Whether scans of this table may name a branch. The default is the provider's `hasBranches`. */
  readonly hasBranches?: boolean | undefined;
  /** Whether `subscribe` tells of this table's changes. The default is that it does, if it exists. */
  readonly isLive?: boolean | undefined;
}

/** A many-to-one link to another table of the same provider. */
export interface TableReference {
  readonly table: string;
  /** Maps columns of the table, or `join.column` of an earlier reference, to those of the other. */
  readonly on: Readonly<Record<string, string>>;
}

/** Says that rows changed. What it leaves out stands for all: all tables, or all branches. */
export interface DataChange {
  readonly tables?: readonly string[] | undefined;
  readonly branch?: string | undefined;
}

/** Lets a caller give up on work that it no longer needs. */
export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
}

/** Tells an engine when a provider's answers start to be for another user. */
export interface UserWatch {
  /** How many times the user has been seen to change. */
  readonly changes: number;
  /** Whether `changes` is known to be up to date. */
  isCurrent(): boolean;
  /** Brings `changes` up to date. */
  refresh(): Promise<void>;
}

/** Where rows live. A provider describes its tables and answers scans of them. */
export interface Provider {
  describe(table: string, options?: CallOptions): Promise<TableSchema>;
  /** Rejects with the signal's reason, and stops its work, when the signal aborts. */
  scan(scan: Scan, options?: CallOptions): Promise<ScanResult>;
  /**
   * Answers a raw scan in batches of bounded size, each fetched when it is asked for. Without it,
   * the engine reads such a scan a page at a time.
   */
  stream?(scan: Scan, options?: CallOptions): AsyncIterable<ScanResult>;
  /** For data that changes: calls the listener after each change. Returns a function to stop. */
  subscribe?(listener: (change: DataChange) => void): () => void;
  /** Whether scans may name a branch. */
  readonly hasBranches?: boolean | undefined;
  /** For a provider whose answers depend on who asks. */
  readonly user?: UserWatch | undefined;
  /** Whether scans may hold aggregates written in SQL. */
  readonly acceptsSql?: boolean | undefined;
  /** The statement that a scan runs as, for `engine.explain`. */
  explain?(scan: Scan): Promise<{ readonly sql: string; readonly parameters: readonly unknown[] }>;
}
