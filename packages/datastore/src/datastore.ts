import type { CallOptions, ColumnTable, DataChange, Provider } from '@imkit/engine';
import type { DatastoreOptions } from './options';
import type {
  IndexRecommendation,
  PickedRow,
  QueryPlan,
  RowScope,
  RowSelection,
  StoreQuery,
  StoreUpdate,
} from './requests';
import type { FieldName, RowInput, RowKey, StoreRow } from './row/row';
import type { StoreDescriptions } from './schema/description';
import type { DatastoreSchema } from './schema/schema';

/** The methods that read the stores of one branch. */
export interface StoreReader<Stores extends StoreDescriptions = StoreDescriptions> {
  /** Returns a store's rows, optionally filtered, sorted, paged and limited to some fields. */
  query<Name extends keyof Stores & string, Picked extends string = FieldName<Stores[Name]>>(
    store: Name,
    query?: StoreQuery<FieldName<Stores[Name]>, Picked & FieldName<Stores[Name]>>,
  ): Promise<PickedRow<Stores[Name], Picked>[]>;
  /** The same, with fields such as `product.name` that are read through references. */
  query<Name extends keyof Stores & string>(
    store: Name,
    query: StoreQuery<FieldName<Stores[Name]> | `${string}.${string}`>,
  ): Promise<StoreRow[]>;
  /**
   * Returns the row with a key, or undefined. A key of one field may be given as just its value.
   */
  get<Name extends keyof Stores & string>(
    store: Name,
    key: RowKey<Stores[Name]>,
    options?: CallOptions,
  ): Promise<StoreRow<Stores[Name]> | undefined>;
  /** Counts the rows that match `where`, or all rows without it. */
  count(store: keyof Stores & string, selection?: RowSelection): Promise<number>;
  /** Runs a query under DuckDB's profiler, and reports whether it used an index. */
  plan(store: keyof Stores & string, query?: StoreQuery): Promise<QueryPlan>;
}

/**
 * An empty type. Its `-?` makes TypeScript compare two transactions structurally instead of by
 * their `Stores` argument, so that a typed datastore can be passed to code that accepts any.
 */
type Structural<Stores> = { [Name in keyof Stores as never]-?: unknown };

/**
 * An open transaction, whose steps commit together or not at all. Steps run in call order, awaited
 * or not, and each sees the writes of earlier ones.
 */
export interface Transaction<
  Stores extends StoreDescriptions = StoreDescriptions,
> extends StoreReader<Stores> {
  readonly schema: DatastoreSchema & Structural<Stores>;
  /**
   * Adds row objects, or a table from `readTable`. The store's `onDuplicate` handles repeated keys.
   */
  add<Name extends keyof Stores & string>(
    store: Name,
    rows: Iterable<RowInput<Stores[Name]>> | AsyncIterable<RowInput<Stores[Name]>> | ColumnTable,
  ): Promise<void>;
  /** @internal `add`, which fails if a row is outside `scope` or has the key of one that is. */
  addInScope(store: string, rows: Iterable<unknown>, scope: RowScope): Promise<void>;
  /** Applies `set` to the rows that match `where`, and returns how many matched. */
  update<Name extends keyof Stores & string>(
    store: Name,
    update: StoreUpdate<Stores[Name]>,
  ): Promise<number>;
  /**
   * Removes the rows that match `where`, and returns how many there were. `{}` removes all rows.
   */
  remove(store: keyof Stores & string, selection: RowSelection): Promise<number>;
  /** Rolls the transaction back, and makes it reject with `reason`. */
  abort(reason?: unknown): void;
}

/** An independent copy of all the stores, which can be read and changed. */
export interface Branch<
  Stores extends StoreDescriptions = StoreDescriptions,
> extends StoreReader<Stores> {
  /**
   * Runs `work` in a transaction, and returns its result. Nothing is committed if `work` throws or
   * any step fails, even if `work` catches that step's error.
   */
  transaction<Result>(
    work: (tx: Transaction<Stores>) => Result | Promise<Result>,
    options?: CallOptions,
  ): Promise<Result>;
}

/** Who may use a branch. The server enforces these lists; the datastore only stores them. */
export interface BranchPermissions {
  /** The users and roles that may change the branch. */
  readonly owners?: readonly string[] | undefined;
  /** The users and roles that may read the branch. */
  readonly readers?: readonly string[] | undefined;
}

/** The options of `createBranch`. `owners` and `readers` are empty by default. */
export interface BranchOptions extends BranchPermissions, CallOptions {
  /** The branch to copy. The default is `main`. */
  readonly parent?: string | undefined;
  /** The user who creates the branch, and whom the server lets delete it. */
  readonly createdBy?: string | undefined;
}

/** A branch's name, parent, permissions and creation time. */
export interface BranchInfo {
  readonly name: string;
  /** The branch that it was copied from. Null for `main`, and once that branch is deleted. */
  readonly parent: string | null;
  readonly owners: readonly string[];
  readonly readers: readonly string[];
  /** An ISO timestamp. */
  readonly createdAt: string;
  /** The user who created it, if `createBranch` was given one. */
  readonly createdBy?: string | undefined;
}

/**
 * A set of transactional stores. Its own read and transaction methods act on the branch `main`. It
 * is also a provider, so an engine can query it.
 */
export interface Datastore<Stores extends StoreDescriptions = StoreDescriptions>
  extends Branch<Stores>, Provider {
  readonly schema: DatastoreSchema;
  /** @internal The custom operators, for `parseWhere`. */
  readonly conditions: NonNullable<DatastoreOptions['conditions']>;
  /** @internal The custom procedures, for `parseSet`. */
  readonly procedures: NonNullable<DatastoreOptions['procedures']>;
  /** Returns a branch by name. Its methods reject with `UNKNOWN_BRANCH` while it does not exist. */
  branch(name: string): Branch<Stores>;
  /** Lists the branches, oldest first. */
  branches(): Promise<BranchInfo[]>;
  /** Creates a branch as a copy of its parent. Later changes to one do not affect the other. */
  createBranch(name: string, options?: BranchOptions): Promise<BranchInfo>;
  /** Replaces a branch's `owners`, `readers` or both. A list that is omitted is kept. */
  updateBranch(name: string, permissions: BranchPermissions): Promise<BranchInfo>;
  /** Deletes a branch and its rows. Branches copied from it remain. `main` cannot be deleted. */
  deleteBranch(name: string): Promise<void>;
  /**
   * Writes one committed state of every branch to a new file, while reads and writes go on. To
   * restore it, give that file to `createDatastore` as its `path`.
   */
  backup(path: string, options?: CallOptions): Promise<void>;
  /** Lists missing indexes that lookups since opening could have used, the most needed first. */
  recommendIndexes(): IndexRecommendation[];
  /**
   * Calls `listener` after each commit that wrote rows, and after a branch is created, updated or
   * deleted. Returns a function that unsubscribes.
   */
  subscribe(listener: (change: DataChange) => void): () => void;
  /** Waits for running and queued work, then closes the database and releases its file. */
  close(): Promise<void>;
}
