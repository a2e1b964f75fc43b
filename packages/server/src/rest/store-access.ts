import type { Datastore } from '@imkit/datastore';
import { joinsBehind, quote, testsOf, type Engine } from '@imkit/engine';
import type { View, Viewer } from '../access';
import { ifDenied } from '../joined-sources';
import { sourcesOf } from '../permissions/guard-fields';
import type { StoreRights } from '../permissions/rights';
import { Refusal, unknownName } from '../refusal';

/** The stores as the REST API has them for one user. */
export interface StoreAccess {
  readonly open: readonly StoreRights[];
  /** Finds an open store, and refuses any other. */
  find(name: string): StoreRights;
}

/** What `rowFilters` leaves a user of the REST API, which cannot apply a source's filters. */
export interface RowLimits {
  /** The stores that the user sees whole. */
  readonly whole: ReadonlySet<string>;
  /** The stores whose values decide which rows of others the user sees. */
  readonly deciding: ReadonlySet<string>;
}

/** Narrows a user's rights, so that the REST API is no way around the row filters. */
export function storeAccess(
  stores: ReadonlyMap<string, StoreRights>,
  limits: RowLimits | undefined,
): StoreAccess {
  const open = [...stores].flatMap(([name, store]) => {
    if (limits?.whole.has(name) === false) return [];
    if (!limits?.deciding.has(name)) return store;
    return { ...store, writable: [], canInsert: false, canDelete: false };
  });
  return {
    open,
    find(name) {
      const store = open.find(({ schema }) => schema.name === name);
      if (store) return store;
      if (!stores.has(name)) throw unknownName('store', name, stores.keys());
      const message = `The REST API serves ${quote(name)} only to users whom rowFilters shows all of its rows. Query it as a source instead.`;
      throw new Refusal('UNAUTHORIZED', message, 403);
    },
  };
}

/** Asks for a user's row filters on every source of a datastore. */
export async function rowLimits(
  datastore: Datastore,
  engine: Engine,
  rowsOf: Viewer,
): Promise<RowLimits> {
  const views = new Map<string, View | undefined>();
  for (const name of sourcesOf(datastore, engine)) {
    views.set(name, await rowsOf(name).catch(ifDenied));
  }
  const viewsOn = (table: unknown): (View | undefined)[] =>
    typeof table === 'string'
      ? engine.sourcesOn(datastore, table).map((name) => views.get(name))
      : [];
  const isUnfiltered = (view: View | undefined): view is View => view?.visible.length === 0;
  const isWhole = (view: View | undefined): boolean =>
    isUnfiltered(view) &&
    view.source.joins.every(
      ({ type, table }) => type !== 'inner' || viewsOn(table).every(isUnfiltered),
    );

  const deciding = [...views.values()].flatMap((view) => {
    if (!view || isWhole(view)) return [];
    const tested = view.visible.flatMap(testsOf).map(({ of }) => of);
    return joinsBehind(tested, view.source.joins).map(({ table }) => table);
  });
  // Nothing says which rows of a store that is no source a user may see.
  const whole = datastore.schema.stores
    .map(({ name }) => name)
    .filter((name) => viewsOn(name).length > 0 && viewsOn(name).every(isWhole));
  return {
    whole: new Set(whole),
    deciding: new Set(deciding.filter((table) => typeof table === 'string')),
  };
}
