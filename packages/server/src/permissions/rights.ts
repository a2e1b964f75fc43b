import type { BranchInfo, Datastore, StoreSchema } from '@imkit/datastore';
import { ImkitError, MAIN, quote, type Provider } from '@imkit/engine';
import { findVisible } from '../http/request-error';
import {
  EVERYONE,
  isPrincipals,
  type FieldPermissions,
  type Identity,
  type DatastorePermissions,
  type Principals,
  type StorePermissions,
} from './permissions';

/** What one user may do with a store, provided that the branch allows it too. */
export interface StoreRights {
  /** The store's schema, without the fields that the user may not read. */
  readonly schema: StoreSchema;
  readonly hidesFields: boolean;
  readonly writable: readonly string[];
  readonly canInsert: boolean;
  readonly canDelete: boolean;
}

/** A datastore's permissions, resolved for one user. */
export class Rights {
  /** The user's name. Undefined if the handler has no `identify`. */
  readonly name: string | undefined;
  readonly #principals: ReadonlySet<string>;
  readonly #permissions: DatastorePermissions;

  constructor(permissions: DatastorePermissions, identity: Identity | undefined) {
    this.name = identity?.name;
    this.#principals = new Set([EVERYONE, identity?.name ?? EVERYONE, ...(identity?.roles ?? [])]);
    this.#permissions = permissions;
  }

  get canManageBranches(): boolean {
    return this.matchesAny(this.#permissions.branchCreators);
  }

  matchesAny(list: Principals = []): boolean {
    return list.some((each) => this.#principals.has(each));
  }

  /** The stores in which the user may read at least one field, by name. */
  visibleStores({ schema }: Datastore): Map<string, StoreRights> {
    const { stores } = this.#permissions;
    const all = schema.stores.map((store) =>
      this.#storeRights(
        store,
        stores ? (ownProperty(stores, store.name) ?? {}) : { readers: [EVERYONE] },
      ),
    );
    const visible = all.filter((store) => store.schema.fields.length > 0);
    return new Map(visible.map((store) => [store.schema.name, store]));
  }

  /** The branches that the user owns or may read. */
  async visibleBranches(datastore: Datastore): Promise<BranchInfo[]> {
    return (await datastore.branches())
      .map(withDefaultReaders)
      .filter(({ owners, readers }) => this.matchesAny(owners) || this.matchesAny(readers));
  }

  /** Finds a branch. A hidden branch gets the same error as a missing one. */
  async findBranch(datastore: Datastore, name: string): Promise<BranchInfo> {
    return findVisible('branch', name, await this.visibleBranches(datastore));
  }

  #storeRights(store: StoreSchema, given: StorePermissions): StoreRights {
    const permissionsOf = (field: string): FieldPermissions =>
      ownProperty(given.fields ?? {}, field) ?? given;
    const canWrite = (field: string): boolean => this.matchesAny(permissionsOf(field).writers);
    const canRead = (field: string): boolean =>
      canWrite(field) || this.matchesAny(permissionsOf(field).readers);
    const fields = store.fields.filter(({ name }) => canRead(name));
    // Whether a write violates a unique constraint would reveal the constraint's hidden fields, so
    // its visible fields are read-only.
    const readOnlyFields = [
      store.key,
      ...store.indexes.flatMap((each) => (each.unique ? [each.fields] : [])),
    ]
      .filter((unique) => !unique.every(canRead))
      .flat();
    const writesAll = store.fields.every(({ name }) => canWrite(name));
    return {
      schema: {
        name: store.name,
        fields,
        key: store.key.every(canRead) ? store.key : [],
        indexes: store.indexes.filter((index) => index.fields.every(canRead)),
      },
      hidesFields: fields.length < store.fields.length,
      writable: fields.flatMap(({ name }) =>
        canWrite(name) && !readOnlyFields.includes(name) ? name : [],
      ),
      canInsert: writesAll && given.insert === true,
      canDelete: writesAll && given.delete === true,
    };
  }
}

/** Whether a provider is a datastore, which stores the owners and readers of its branches. */
export function isDatastore(provider: Provider | undefined): provider is Datastore {
  return typeof (provider as Partial<Datastore> | undefined)?.branches === 'function';
}

/** Validates the result of `identify`. */
export function checkIdentity(identity: Identity): Identity {
  const { name, roles = [] } = (identity as Partial<Identity> | undefined) ?? {};
  if (typeof name === 'string' && name !== '' && name !== EVERYONE && isPrincipals(roles)) {
    return identity;
  }
  const message = `identify gave ${quote(identity)}. Return { name, roles }: text other than "*", and an array of text.`;
  throw new ImkitError('INVALID_OPTION', message);
}

/** Lets everyone read `main` while it has no owners or readers, as in a new datastore. */
function withDefaultReaders(branch: BranchInfo): BranchInfo {
  const isUnset = branch.name === MAIN && branch.owners.length + branch.readers.length === 0;
  return isUnset ? { ...branch, readers: [EVERYONE] } : branch;
}

function ownProperty<Value>(
  record: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}
