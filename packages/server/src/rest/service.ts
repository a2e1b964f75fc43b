import type { FieldSchema } from '@imkit/datastore';
import type { Principals } from '../permissions/permissions';

/**
 * A JSON object: a row, a condition such as `{ amount: { $gt: 0 } }`, or the `set` of an update.
 */
export type JsonObject = Readonly<Record<string, unknown>>;

/** A field that a user may read. */
export interface FieldView extends FieldSchema {
  readonly canUpdate: boolean;
}

/** A store as one user may see it, and what they may do to it on a branch that they own. */
export interface StoreView {
  readonly name: string;
  readonly fields: readonly FieldView[];
  /** Empty if the store has no key, or the user may not read all of it. */
  readonly key: readonly string[];
  /** Whether `canInsert`, `canUpdate` or `canDelete` is true. */
  readonly canEdit: boolean;
  readonly canInsert: boolean;
  readonly canUpdate: boolean;
  readonly canDelete: boolean;
}

/** A reference between two stores. It is listed only if the user may read all of its fields. */
export interface ReferenceView {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  readonly on: Readonly<Record<string, string>>;
}

/** A branch that a user owns or may read. */
export interface BranchView {
  readonly name: string;
  /** The branch that it was forked from. Null if there is none, or the user may not read it. */
  readonly parent: string | null;
  readonly owners: Principals;
  readonly readers: Principals;
  readonly createdAt: string;
  /** Whether the user is among the owners. */
  readonly canEdit: boolean;
}

/** What a hook may add to a query, an update or a deletion. A client cannot send it. */
export interface Restrictable {
  /** Extra conditions that rows must meet. They may test fields that the user cannot read. */
  readonly restrictions?: readonly JsonObject[] | undefined;
}

/** A request for one page of a store's rows. */
export interface RowQuery extends Restrictable {
  /**
   * The condition that rows must meet, such as `{ amount: { $gt: 0 } }`. The default is all rows.
   */
  readonly where?: JsonObject | undefined;
  /** The fields to return. The default is every field that the user may read. */
  readonly select?: readonly string[] | undefined;
  readonly orderBy?:
    readonly { readonly field: string; readonly desc?: boolean | undefined }[] | undefined;
  /** The maximum rows to return. The default is 100, or `maxPageRows` if that is lower. */
  readonly limit?: number | undefined;
  /** How many rows to skip. The default is 0. */
  readonly offset?: number | undefined;
}

/** One page of the rows that meet a condition. */
export interface RowPage {
  readonly rows: readonly JsonObject[];
  /** How many rows meet the condition, on all pages. */
  readonly total: number;
  /** The offset of the next page, or null after the last. */
  readonly nextOffset: number | null;
}

/** One insert, update or delete within an edit. */
export type EditOperation = { readonly store: string } & (
  | { readonly kind: 'insert'; readonly rows: readonly JsonObject[] }
  | ({
      readonly kind: 'update';
      readonly where: JsonObject;
      readonly set: JsonObject;
    } & Restrictable)
  | ({ readonly kind: 'delete'; readonly where: JsonObject } & Restrictable)
);

/** The outcome of an edit. */
export interface EditResult {
  /** For each operation, how many rows it inserted, or how many its condition matched. */
  readonly counts: readonly number[];
}

/** New owners or readers for a branch. A list that is omitted stays as it is. */
export interface BranchChange {
  readonly owners?: Principals | undefined;
  readonly readers?: Principals | undefined;
}

/** A branch to create. By default it forks `main`, its creator owns it, and it has no readers. */
export interface NewBranch extends BranchChange {
  readonly name: string;
  readonly parent?: string | undefined;
}

/** The operations of the REST API, for one user. Each enforces that user's permissions. */
export interface DatastoreService {
  readonly stores: () => Promise<readonly StoreView[]>;
  readonly references: () => Promise<readonly ReferenceView[]>;
  readonly branches: () => Promise<readonly BranchView[]>;
  readonly query: (branch: string, store: string, query: RowQuery) => Promise<RowPage>;
  /** Applies the operations in order, in one transaction. */
  readonly edit: (branch: string, operations: readonly EditOperation[]) => Promise<EditResult>;
  readonly createBranch: (branch: NewBranch) => Promise<BranchView>;
  readonly updateBranch: (branch: string, change: BranchChange) => Promise<BranchView>;
  readonly deleteBranch: (branch: string) => Promise<void>;
}

/**
 * Middleware for the REST API, called once for each request. It returns the methods that it
 * overrides, which can delegate to `next`.
 */
export type DatastoreHook<User = unknown> = (
  next: DatastoreService,
  context: { readonly user: User; readonly request: Request },
) => Partial<DatastoreService>;
