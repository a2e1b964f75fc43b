import type { Datastore, RowScope } from '@imkit/datastore';
import { requiredJoins, tablesOf, testsOf, type Engine, type Join } from '@imkit/engine';
import { guardJoins, ignoreUnauthorized } from '../access/guard-joins';
import type { SourceView, ViewLoader } from '../access/source-view';
import { sourcesOf } from '../permissions/guard-fields';

/** How `rowFilters` restricts a user of the REST API. */
export interface RowFilterScope {
  /** The stores that the user is served, each with their rows, or undefined for all of its rows. */
  readonly served: ReadonlyMap<string, RowScope | undefined>;
  /** The stores that the user's row filters test through a join. A write could reveal more rows. */
  readonly readOnly: ReadonlySet<string>;
  /** Whether a store is served even if the user may see only some of its rows. */
  readonly servesFiltered: boolean;
}

/** Evaluates a user's row filters on every source of a datastore. */
export async function resolveRowFilterScope(
  datastore: Datastore,
  engine: Engine,
  loadUnguardedView: ViewLoader,
  servesFiltered: boolean,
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
  const filtered = (some: Iterable<SourceView | undefined>): SourceView[] =>
    [...some].flatMap((view) => (view && !showsAllRows(view) ? view : []));

  /** A source's rows as its scans find them: a join matches only rows that the user may see. */
  async function rowsOf(view: SourceView): Promise<RowScope[number]> {
    const source = { ...view.source, joins: decidingJoins(view) };
    const guarded = await guardJoins({ ...view, source }, engine, loadUnguardedView);
    return { joins: guarded.source.joins, where: view.rowConditions };
  }

  const served = new Map<string, RowScope | undefined>();
  for (const { name } of datastore.schema.stores) {
    const own = viewsOn(name);
    // A store with no source is excluded, since no row filter says which of its rows a user may see.
    if (own.length === 0 || own.includes(undefined)) continue;
    const narrowing = filtered(own);
    if (narrowing.length === 0) served.set(name, undefined);
    else if (servesFiltered) served.set(name, await Promise.all(narrowing.map(rowsOf)));
  }
  const readOnly = filtered(views.values()).flatMap((view) => tablesJoined(decidingJoins(view)));
  return { served, readOnly: new Set(readOnly), servesFiltered };
}

/** The joins that decide which rows of a source a user sees. */
function decidingJoins({ rowConditions, source }: SourceView): Join[] {
  const tested = rowConditions.flatMap(testsOf).map(({ of }) => of);
  return requiredJoins(tested, source.joins);
}

/** The tables that some joins read, directly or in a subquery. */
function tablesJoined(joins: readonly Join[]): string[] {
  return joins.flatMap(({ table }) => {
    if (typeof table === 'string') return table;
    return table.kind === 'scan' ? tablesOf(table.scan) : [];
  });
}
