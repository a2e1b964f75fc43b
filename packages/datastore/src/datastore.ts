import type { CallOptions, ColumnTable, DataChange, Provider } from '@imkit/engine';
import type { DatastoreOptions } from './options';
import type {
  IndexRecommendation,
  PickedRow,
  QueryPlan,
  RowSelection,
  StoreQuery,
  StoreUpdate,
} from './requests';
import type { FieldName, RowInput, RowKey, StoreRow } from './row/row';
import type { StoreDescriptions } from './schema/description';
import type { DatastoreSchema } from './schema/schema';

/** Reads the stores of one branch. */
export interface StoreReader<Stores extends StoreDescriptions = StoreDescriptions> {
  query<Name extends keyof Stores & string, Picked extends string = FieldName<Stores[Name]>>(
    store: Name,
    query?: StoreQuery<FieldName<Stores[Name]>, Picked & FieldName<Stores[Name]>>,
  ): Promise<PickedRow<Stores[Name], Picked>[]>;
  /** The row that has a key, if there is one. */
  get<Name extends keyof Stores & string>(
    store: Name,
    key: RowKey<Stores[Name]>,
    options?: CallOptions,
  ): Promise<StoreRow<Stores[Name]> | undefined>;
  count(store: keyof Stores & string, selection?: RowSelection): Promise<number>;
  /** Runs a query, and tells how DuckDB found its rows. */
  plan(store: keyof Stores & string, query?: StoreQuery): Promise<QueryPlan>;
}

/**
 * Adds no member. Its `-?` makes the compiler compare two transactions by their methods and not by
 * their stores, so that a typed datastore can be given to code that serves any.
 */
type Structural<Stores> = { [Name in keyof Stores as never]-?: unknown };

/** Steps that take effect together. They run in the order of the calls, and see earlier ones. */
export interface Transaction<
  Stores extends StoreDescriptions = StoreDescriptions,
> extends StoreReader<Stores> {
  readonly schema: DatastoreSchema & Structural<Stores>;
  /** Adds row objects, or a table from `readTable`. */
  add<Name extends keyof Stores & string>(
    store: Name,
    rows: Iterable<RowInput<Stores[Name]>> | AsyncIterable<RowInput<Stores[Name]>> | ColumnTable,
  ): Promise<void>;
  /** Gives the number of rows that matched. */
  update<Name extends keyof Stores & string>(
    store: Name,
    update: StoreUpdate<Stores[Name]>,
  ): Promise<number>;
  /** Gives the number of rows removed. */
  remove(store: keyof Stores & string, selection: RowSelection): Promise<number>;
  /** Fails the transaction with a reason, as a step that failed would. */
  abort(reason?: unknown): void;
}

/** One version of all the stores. */
export interface Branch<
  Stores extends StoreDescriptions = StoreDescriptions,
> extends StoreReader<Stores> {
  /** Commits all of the steps of `work`, or none if it throws or any of them fails. */
  transaction<Result>(
    work: (tx: Transaction<Stores>) => Result | Promise<Result>,
    options?: CallOptions,
  ): Promise<Result>;
}

/** The users and roles that may change a branch, and that may read it. A server enforces them. */
export interface BranchPermissions {
  readonly owners?: readonly string[] | undefined;
  readonly readers?: readonly string[] | undefined;
}

/** How a branch starts. The default parent is `main`, and the default lists are empty. */
export interface BranchOptions extends BranchPermissions, CallOptions {
  readonly parent?: string | undefined;
}

/** What is known of a branch. */
export interface BranchInfo {
  readonly name: string;
  /** The branch that it was copied from. Null for `main`, and once that branch is deleted. */
  readonly parent: string | null;
  readonly owners: readonly string[];
  readonly readers: readonly string[];
  readonly createdAt: string;
}

/** Stores that change by transactions. It is its own branch `main`, and a provider for an engine. */
export interface Datastore<Stores extends StoreDescriptions = StoreDescriptions>
  extends Branch<Stores>, Provider {
  readonly schema: DatastoreSchema;
  /** @internal The custom operators, for `parseWhere`. */
  readonly conditions: NonNullable<DatastoreOptions['conditions']>;
  /** @internal The custom procedures, for `parseSet`. */
  readonly procedures: NonNullable<DatastoreOptions['procedures']>;
  /** Its methods reject with `UNKNOWN_BRANCH` while there is no such branch. */
  branch(name: string): Branch<Stores>;
  /** All of them, oldest first. */
  branches(): Promise<BranchInfo[]>;
  /** Copies a branch. Later changes to either leave the other as it is. */
  createBranch(name: string, options?: BranchOptions): Promise<BranchInfo>;
  /** Replaces the lists that are given. */
  updateBranch(name: string, permissions: BranchPermissions): Promise<BranchInfo>;
  deleteBranch(name: string): Promise<void>;
  /** The indexes that look-ups since opening have lacked, the most wanted first. */
  recommendIndexes(): IndexRecommendation[];
  /** Tells of each commit that wrote rows, and of each change of branches, until it is stopped. */
  subscribe(listener: (change: DataChange) => void): () => void;
  /** Waits for the work already asked for, then frees the file. */
  close(): Promise<void>;
}
