import type { FieldSchema } from '@imkit/datastore';
import type { Principals } from '../permissions/permissions';

/** A JSON object: a row, a condition such as `{ amount: { $gt: 0 } }`, or a list of procedures. */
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
  /** Whether any of the other three holds. */
  readonly canEdit: boolean;
  readonly canInsert: boolean;
  readonly canUpdate: boolean;
  readonly canDelete: boolean;
}

/** A reference all of whose fields a user may read. */
export interface ReferenceView {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  readonly on: Readonly<Record<string, string>>;
}

/** A branch that a user owns or may read. */
export interface BranchView {
  readonly name: string;
  /** Null if there is none, or the user may not read it. */
  readonly parent: string | null;
  readonly owners: Principals;
  readonly readers: Principals;
  readonly createdAt: string;
  /** Whether the user is among the owners. */
  readonly canEdit: boolean;
}

/** What a hook may add to a query, an update or a deletion. A client cannot send it. */
export interface Restrictable {
  /** Conditions that rows must meet as well. They may test fields that the user cannot read. */
  readonly restrictions?: readonly JsonObject[] | undefined;
}

/** Asks for a page of a store's rows. */
export interface RowQuery extends Restrictable {
  readonly where?: JsonObject | undefined;
  /** The default is all that the user may read. */
  readonly select?: readonly string[] | undefined;
  readonly orderBy?:
    readonly { readonly field: string; readonly desc?: boolean | undefined }[] | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** Some of the rows that meet a condition. */
export interface RowPage {
  readonly rows: readonly JsonObject[];
  /** How many rows meet the condition, on all pages. */
  readonly total: number;
  /** The offset of the next page, or null after the last. */
  readonly nextOffset: number | null;
}

/** One step of an edit. */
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
  /** For each operation, the rows that it was given or that its condition met. */
  readonly counts: readonly number[];
}

/** The lists of a branch that are to be replaced. */
export interface BranchChange {
  readonly owners?: Principals | undefined;
  readonly readers?: Principals | undefined;
}

/** A branch to create. By default it forks `main`, and is its creator's alone. */
export interface NewBranch extends BranchChange {
  readonly name: string;
  readonly parent?: string | undefined;
}

/** All that the REST API does, for one user. It checks that user's permissions. */
export interface DatastoreService {
  readonly stores: () => Promise<readonly StoreView[]>;
  readonly references: () => Promise<readonly ReferenceView[]>;
  readonly branches: () => Promise<readonly BranchView[]>;
  readonly query: (branch: string, store: string, query: RowQuery) => Promise<RowPage>;
  /** Applies all of the operations, in order, or none. */
  readonly edit: (branch: string, operations: readonly EditOperation[]) => Promise<EditResult>;
  readonly createBranch: (branch: NewBranch) => Promise<BranchView>;
  readonly updateBranch: (branch: string, change: BranchChange) => Promise<BranchView>;
  readonly deleteBranch: (branch: string) => Promise<void>;
}

/** Stands before the service for one request, and gives the methods that it takes over. */
export type DatastoreHook<User = unknown> = (
  next: DatastoreService,
  context: { readonly user: User; readonly request: Request },
) => Partial<DatastoreService>;
