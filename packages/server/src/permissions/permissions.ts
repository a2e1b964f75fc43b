import type { DatastoreSchema } from '@imkit/datastore';
import { checkKeys, didYouMean, ImkitError, quote } from '@imkit/engine';

/** Stands for every user in a list of names and roles, and for the visitors of a public handler. */
export const EVERYONE = '*';

/** User names and roles. A user who has any of them is meant, and `'*'` means all. */
export type Principals = readonly string[];

/** What lists of names and roles know a user by. */
export interface Identity {
  readonly name: string;
  readonly roles?: readonly string[] | undefined;
}

/** Who may use a field. It is hidden from all others. */
export interface FieldPermissions {
  readonly readers?: Principals | undefined;
  /** They may read too. */
  readonly writers?: Principals | undefined;
}

/** Who may use a store's fields, on any branch. */
export interface StorePermissions extends FieldPermissions {
  /** Lets those who may write every field add rows. */
  readonly insert?: boolean | undefined;
  /** Lets those who may write every field remove rows. */
  readonly delete?: boolean | undefined;
  /** Replaces the store's readers and writers for single fields. */
  readonly fields?: Readonly<Record<string, FieldPermissions>> | undefined;
}

/** Who may do what with a datastore. The owners and readers of a branch are kept with the branch. */
export interface DatastorePermissions {
  /** A store that is not listed is hidden. Without this, all stores are read-only to everyone. */
  readonly stores?: Readonly<Record<string, StorePermissions>> | undefined;
  /** Who may create branches, and change or delete those that they own. The default is nobody. */
  readonly branchCreators?: Principals | undefined;
}

/** Refuses a misspelt store or field, which would leave the one that was meant unguarded. */
export function checkPermissions(permissions: DatastorePermissions, schema: DatastoreSchema): void {
  checkKeys(permissions, ['stores', 'branchCreators'], 'INVALID_OPTION', 'permissions');
  checkList(permissions.branchCreators, 'permissions.branchCreators');
  for (const [store, given] of Object.entries(permissions.stores ?? {})) {
    const path = `permissions.stores.${store}`;
    const { fields } = named(store, schema.stores, 'store', 'permissions.stores');
    checkEntry(given, ['insert', 'delete', 'fields'], path);
    for (const [field, own] of Object.entries(given.fields ?? {})) {
      named(field, fields, 'field', `${path}.fields`);
      checkEntry(own, [], `${path}.fields.${field}`);
    }
  }
}

/** Whether a value is a list of names. Text is not, though `includes` would search it. */
export function isPrincipals(value: unknown): value is Principals {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}

function named<Item extends { readonly name: string }>(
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
