import type { DatastoreSchema } from '@imkit/datastore';
import { checkKeys, didYouMean, ImkitError, quote } from '@imkit/engine';

/** In a list of names and roles, matches every user, including those of a public handler. */
export const EVERYONE = '*';

/**
 * A list of user names and roles. It matches a user who has any of them. `'*'` matches everyone.
 */
export type Principals = readonly string[];

/** A user's name and roles, which are matched against permissions and the lists of a branch. */
export interface Identity {
  readonly name: string;
  readonly roles?: readonly string[] | undefined;
}

/** Who may read and write a field. It is hidden from everyone else. */
export interface FieldPermissions {
  /** The user names and roles that may read. The default is nobody. */
  readonly readers?: Principals | undefined;
  /** The user names and roles that may write, and so also read. The default is nobody. */
  readonly writers?: Principals | undefined;
}

/** Who may read and write a store's fields, on any branch. */
export interface StorePermissions extends FieldPermissions {
  /** Lets users who may write every field insert rows. The default is false. */
  readonly insert?: boolean | undefined;
  /** Lets users who may write every field delete rows. The default is false. */
  readonly delete?: boolean | undefined;
  /** Permissions by field name. An entry replaces both the store's `readers` and its `writers`. */
  readonly fields?: Readonly<Record<string, FieldPermissions>> | undefined;
}

/**
 * The permissions of a datastore. The owners and readers of a branch are stored with the branch.
 */
export interface DatastorePermissions {
  /**
   * Permissions by store name. A store that is not listed is hidden. If this is omitted, everyone
   * may read every store, and nobody may write.
   */
  readonly stores?: Readonly<Record<string, StorePermissions>> | undefined;
  /** Who may create branches, and change or delete those that they own. The default is nobody. */
  readonly branchCreators?: Principals | undefined;
}

/** Validates permissions. A misspelt store or field would leave the intended one unprotected. */
export function checkPermissions(permissions: DatastorePermissions, schema: DatastoreSchema): void {
  checkKeys(permissions, ['stores', 'branchCreators'], 'INVALID_OPTION', 'permissions');
  checkList(permissions.branchCreators, 'permissions.branchCreators');
  for (const [store, given] of Object.entries(permissions.stores ?? {})) {
    const path = `permissions.stores.${store}`;
    const { fields } = findByName(store, schema.stores, 'store', 'permissions.stores');
    checkEntry(given, ['insert', 'delete', 'fields'], path);
    for (const [field, fieldPermissions] of Object.entries(given.fields ?? {})) {
      findByName(field, fields, 'field', `${path}.fields`);
      checkEntry(fieldPermissions, [], `${path}.fields.${field}`);
    }
  }
}

/**
 * Whether a value is a list of names. A string must not pass, since `includes` matches substrings.
 */
export function isPrincipals(value: unknown): value is Principals {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}

function findByName<Item extends { readonly name: string }>(
  name: string,
  items: readonly Item[],
  kind: string,
  path: string,
): Item {
  const item = items.find((each) => each.name === name);
  if (item) return item;
  const known = items.map((each) => each.name);
  const message = `Unknown ${kind} ${quote(name)} in ${path}.${didYouMean(name, known)}`;
  throw new ImkitError('INVALID_OPTION', message);
}

function checkEntry(entry: FieldPermissions, otherKeys: readonly string[], path: string): void {
  if (typeof entry !== 'object' || entry === null || Array.isArray(entry)) {
    const message = `${path} is ${quote(entry)}. Give an object, such as { readers: ["staff"] }.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(entry, ['readers', 'writers', ...otherKeys], 'INVALID_OPTION', path);
  checkList(entry.readers, `${path}.readers`);
  checkList(entry.writers, `${path}.writers`);
}

function checkList(list: unknown, path: string): void {
  if (list === undefined || isPrincipals(list)) return;
  const message = `${path} is ${quote(list)}. Give an array of user names and roles, or ["*"] for everyone.`;
  throw new ImkitError('INVALID_OPTION', message);
}
