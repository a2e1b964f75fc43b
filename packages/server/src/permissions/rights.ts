import type { BranchInfo, Datastore, StoreSchema } from '@imkit/datastore';
import { ImkitError, MAIN, quote, type Provider } from '@imkit/engine';
import { findShown } from '../refusal';
import {
  EVERYONE,
  isPrincipals,
  type FieldPermissions,
  type Identity,
  type DatastorePermissions,
  type Principals,
  type StorePermissions,
} from './permissions';

/** What one user may do with a store, on a branch that lets them. */
export interface StoreRights {
  /** The store as it would be without the fields that they may not read. */
  readonly schema: StoreSchema;
  readonly hidesFields: boolean;
  readonly writable: readonly string[];
  readonly canInsert: boolean;
  readonly canDelete: boolean;
}

/** What permissions come to for one user. */
export class Rights {
  /** A visitor who was not identified has none. */
  readonly name: string | undefined;
  readonly #principals: ReadonlySet<string>;
  readonly #permissions: DatastorePermissions;

  constructor(permissions: DatastorePermissions, identity: Identity | undefined) {
    this.name = identity?.name;
    this.#principals = new Set([EVERYONE, identity?.name ?? EVERYONE, ...(identity?.roles ?? [])]);
    this.#permissions = permissions;
  }

  get canManageBranches(): boolean {
    return this.isAmong(this.#permissions.branchCreators);
  }

  isAmong(list: Principals = []): boolean {
    return list.some((each) => this.#principals.has(each));
  }

  /** The stores of which the user may read a field, by name. */
  storesOf({ schema }: Datastore): Map<string, StoreRights> {
    const { stores } = this.#permissions;
    const all = schema.stores.map((store) =>
      this.#onStore(store, stores ? (own(stores, store.name) ?? {}) : { readers: [EVERYONE] }),
    );
    const shown = all.filter((store) => store.schema.fields.length > 0);
    return new Map(shown.map((store) => [store.schema.name, store]));
  }

  /** The branches that the user owns or may read. */
  async branchesOf(datastore: Datastore): Promise<BranchInfo[]> {
    return (await datastore.branches())
      .map(withDefaultReaders)
      .filter(({ owners, readers }) => this.isAmong(owners) || this.isAmong(readers));
  }

  /** Finds a branch, and refuses a hidden one in the same words as a missing one. */
  async branch(datastore: Datastore, name: string): Promise<BranchInfo> {
    return findShown('branch', name, await this.branchesOf(datastore));
  }

  #onStore(store: StoreSchema, given: StorePermissions): StoreRights {
    const of = (field: string): FieldPermissions => own(given.fields ?? {}, field) ?? given;
    const canWrite = (field: string): boolean => this.isAmong(of(field).writers);
    const canRead = (field: string): boolean => canWrite(field) || this.isAmong(of(field).readers);
    const fields = store.fields.filter(({ name }) => canRead(name));
    // A write that clashes with another row, or does not, would tell of the rest of a unique set.
    const probes = [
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
        canWrite(name) && !probes.includes(name) ? name : [],
      ),
      canInsert: writesAll && given.insert === true,
      canDelete: writesAll && given.delete === true,
    };
  }
}

/** Whether a provider keeps the owners and readers of its branches. */
export function isDatastore(provider: Provider | undefined): provider is Datastore {
  return typeof (provider as Partial<Datastore> | undefined)?.branches === 'function';
}

/** Refuses what `identify` gave, if it is no identity. */
export function checkIdentity(identity: Identity): Identity {
  const { name, roles = [] } = (identity as Partial<Identity> | undefined) ?? {};
  if (typeof name === 'string' && name !== '' && name !== EVERYONE && isPrincipals(roles)) {
    return identity;
  }
  const message = `identify gave ${quote(identity)}. Return { name, roles }: text other than "*", and an array of text.`;
  throw new ImkitError('INVALID_OPTION', message);
}

/** `main` starts with empty lists, and would otherwise be hidden from everyone. */
function withDefaultReaders(branch: BranchInfo): BranchInfo {
  const isUnset = branch.name === MAIN && branch.owners.length + branch.readers.length === 0;
  return isUnset ? { ...branch, readers: [EVERYONE] } : branch;
}

function own<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}
