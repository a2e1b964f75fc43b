import type { Datastore } from '@imkit/datastore';
import { requiredJoins, quote, testsOf, type Engine } from '@imkit/engine';
import { ignoreUnauthorized } from '../access/guard-joins';
import type { SourceView, ViewLoader } from '../access/source-view';
import { RequestError, unknownNameError } from '../http/request-error';
import { sourcesOf } from '../permissions/guard-fields';
import type { StoreRights } from '../permissions/rights';

/** The stores that one user can access through the REST API. */
export interface StoreAccess {
  readonly available: readonly StoreRights[];
  /** Finds an available store, and throws for any other. */
  find(name: string): StoreRights;
}

/** How `rowFilters` restricts a user of the REST API, which cannot apply a source's filters. */
export interface RowFilterScope {
  /** The stores in which the user may see every row. */
  readonly unfiltered: ReadonlySet<string>;
  /** The stores that the user's row filters test. Writing to one could reveal more rows. */
  readonly readOnly: ReadonlySet<string>;
}

/** Narrows a user's rights, so that the REST API cannot bypass the row filters. */
export function storeAccess(
  stores: ReadonlyMap<string, StoreRights>,
  scope: RowFilterScope | undefined,
): StoreAccess {
  const available = [...stores].flatMap(([name, store]) => {
    if (scope?.unfiltered.has(name) === false) return [];
    if (!scope?.readOnly.has(name)) return store;
    return { ...store, writable: [], canInsert: false, canDelete: false };
  });
  return {
    available,
    find(name) {
      const store = available.find(({ schema }) => schema.name === name);
      if (store) return store;
      if (!stores.has(name)) throw unknownNameError('store', name, stores.keys());
      const message = `The REST API serves ${quote(name)} only to users whom rowFilters shows all of its rows. Query it as a source instead.`;
      throw new RequestError('UNAUTHORIZED', message, 403);
    },
  };
}

/** Evaluates a user's row filters on every source of a datastore. */
export async function resolveRowFilterScope(
  datastore: Datastore,
  engine: Engine,
  loadUnguardedView: ViewLoader,
): Promise<RowFilterScope> {
  const views = new Map<string, SourceView | undefined>();
  for (const name of sourcesOf(datastore, engine)) {
    views.set(name, await loadUnguardedView(name).catch(ignoreUnauthorized));
  }
  const viewsOn = (table: unknown): (SourceView | undefined)[] =>
    typeof table === 'string'
      ? engine.sourcesOn(datastore, table).map((name) => views.get(name))
      : [];
  const isUnfiltered = (view: SourceView | undefined): view is SourceView =>
    view?.rowConditions.length === 0;
  const showsAllRows = (view: SourceView | undefined): boolean =>
    isUnfiltered(view) &&
    view.source.joins.every(
      ({ type, table }) => type !== 'inner' || viewsOn(table).every(isUnfiltered),
    );

  const readOnly = [...views.values()].flatMap((view) => {
    if (!view || showsAllRows(view)) return [];
    const tested = view.rowConditions.flatMap(testsOf).map(({ of }) => of);
    return requiredJoins(tested, view.source.joins).map(({ table }) => table);
  });
  // A store with no source is excluded, since no row filter says which of its rows a user may see.
  const unfiltered = datastore.schema.stores
    .map(({ name }) => name)
    .filter((name) => viewsOn(name).length > 0 && viewsOn(name).every(showsAllRows));
  return {
    unfiltered: new Set(unfiltered),
    readOnly: new Set(readOnly.filter((table) => typeof table === 'string')),
  };
}
