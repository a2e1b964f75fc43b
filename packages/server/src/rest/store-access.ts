import type { RowScope } from '@imkit/datastore';
import { quote } from '@imkit/engine';
import { RequestError, unknownNameError } from '../http/request-error';
import type { StoreRights } from '../permissions/rights';
import type { RowFilterScope } from './row-filter-scope';

/** What one user may do with a store through the REST API. */
export interface ServedStore extends StoreRights {
  /** The rows that the user may see and write. Undefined if that is all of them. */
  readonly scope?: RowScope | undefined;
}

/** The stores that one user can access through the REST API. */
export interface StoreAccess {
  readonly available: readonly ServedStore[];
  /** Finds an available store, and throws for any other. */
  find(name: string): ServedStore;
}

/** Narrows a user's rights, so that the REST API cannot bypass the row filters. */
export function storeAccess(
  stores: ReadonlyMap<string, StoreRights>,
  filters: RowFilterScope | undefined,
): StoreAccess {
  const available = [...stores].flatMap(([name, rights]): ServedStore | [] => {
    if (filters?.served.has(name) === false) return [];
    const store = { ...rights, scope: filters?.served.get(name) };
    if (!filters?.readOnly.has(name)) return store;
    return { ...store, writable: [], canInsert: false, canDelete: false };
  });
  return {
    available,
    find(name) {
      const store = available.find(({ schema }) => schema.name === name);
      if (store) return store;
      if (!stores.has(name)) throw unknownNameError('store', name, stores.keys());
      const message = filters?.servesFiltered
        ? `The REST API serves ${quote(name)} only if it is a source, and rowFilters denies you none of its sources. Ask for the permission.`
        : `The REST API serves ${quote(name)} only to users whom rowFilters shows all of its rows. Query it as a source instead.`;
      throw new RequestError('UNAUTHORIZED', message, 403);
    },
  };
}
