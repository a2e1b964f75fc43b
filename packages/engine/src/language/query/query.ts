import type { Extension } from '../extension';
import type { ValueInput } from '../filter/filter';
import type { Where } from '../filter/where';
import { toGroups, groupName, type Group, type GroupInput } from '../group/group';
import type { Measure } from '../measure/measure';
import type { Row } from './result';

/** Sorts by a group or a measure. Nulls come last either way. */
export interface Order {
  /** The name of a group or a measure of the query, or of a field that it selects. */
  readonly field: string;
  readonly desc?: boolean | undefined;
}

/** Groups and aggregates whose result a query reads in place of its source's rows. */
export type Subquery = Pick<
  Query,
  'groupBy' | 'measures' | 'filters' | 'orderBy' | 'limit' | 'subquery'
>;

/** A query on one source. Any `joins` and `fields` that it defines apply to this query only. */
export interface Query extends Extension {
  readonly source: string;
  /** The branch of a datastore to read. The default is the dashboard's, and then `main`. */
  readonly branch?: string | undefined;
  /** @internal Like `branch`, but ignored for a source without branches instead of throwing. */
  readonly defaultBranch?: string | undefined;
  /** The groups that make the rows. With none, the result is one row of totals. */
  readonly groupBy?: GroupInput | readonly GroupInput[] | undefined;
  /** Further groups, which a pivot or a heat map lays out as columns. */
  readonly pivotBy?: GroupInput | readonly GroupInput[] | undefined;
  /** The measures to compute, keyed by their names in result rows. */
  readonly measures?: Readonly<Record<string, Measure>> | undefined;
  /** Returns raw rows with these fields, or `*` for all, instead of grouping. */
  readonly select?: readonly string[] | '*' | undefined;
  /** Filters that the source's rows must all pass. */
  readonly filters?: readonly Where[] | undefined;
  /** Filters on the query's measures and groups, by name, that result rows must all pass. */
  readonly having?: readonly Where[] | undefined;
  /** Adds total rows on both axes: `true` for every group, or a list of group names. */
  readonly rollup?: boolean | readonly string[] | undefined;
  /**
   * The sort order. By default, and for ties, rows are sorted by their groups in ascending order.
   */
  readonly orderBy?: readonly Order[] | undefined;
  /**
   * Sorts text as readers of the engine's locale do, with numbers in order, rather than by code
   * point. The default is true for the built-in visuals, and otherwise false.
   */
  readonly collate?: boolean | undefined;
  /**
   * The maximum number of `groupBy` combinations, not counting totals. Exceeding it sets
   * `truncated`.
   */
  readonly limit?: number | undefined;
  /** The number of `groupBy` combinations, or of raw rows, to skip. The default is 0. */
  readonly offset?: number | undefined;
  /** Members, by group name, whose rows are returned even if `limit` or `top` would drop them. */
  readonly keep?: Readonly<Record<string, readonly ValueInput[]>> | undefined;
  /**
   * Also returns the pivot cells that have no rows, where a running total can still have a value.
   */
  readonly emptyCells?: boolean | undefined;
  /**
   * Returns only the cell with these members, even if it has no rows. Omitted groups are totalled.
   */
  readonly at?: Readonly<Record<string, ValueInput>> | undefined;
  /** The values that `contextValue` reads, by name. */
  readonly context?: Readonly<Record<string, unknown>> | undefined;
  /**
   * A query that the provider runs first, whose result replaces the source's rows. Filters on
   * fields that it does not output are applied inside it.
   */
  readonly subquery?: Subquery | undefined;
  /** Queries that run first, and whose handlers pass filters on to this one. */
  readonly after?: readonly ChainStep[] | undefined;
  /**
   * `use` is the default. `bypass` neither reads nor fills the cache, and `invalidate` first clears
   * everything cached for the source.
   */
  readonly cache?: 'use' | 'bypass' | 'invalidate' | undefined;
}

/** What passes from each step of a chain to the next. A handler may change any of it. */
export interface ChainState {
  /** The rows of the steps so far, by name. */
  data: Record<string, readonly Row[]>;
  /** Filters added to every later step. They accumulate until a handler removes them. */
  filters: Where[];
  /**
   * Set it to include every step's rows in the result's `data`, rather than only the last step's.
   */
  keep?: boolean;
}

/** A named query in a chain. It may be on any source. */
export interface ChainStep {
  readonly name: string;
  readonly query: Query;
  /** Runs once the step's rows are in `data`. It changes the state, or returns a new one. */
  readonly handler?:
    ((state: ChainState) => ChainState | void | Promise<ChainState | void>) | undefined;
}

/** All the groups of a query: those of `groupBy`, then those of `pivotBy`. */
export function groupsOf(query: Query): Group[] {
  return [query.groupBy, query.pivotBy].flatMap((axis) => groupsOver(query.subquery, axis));
}

/** Normalizes groups. A plain one on a subquery's buckets gets them too, so a click selects a whole one. */
export function groupsOver(subquery: Subquery | undefined, input: Query['groupBy']): Group[] {
  const bucketed = subquery ? bucketGroupsOf(subquery) : [];
  return toGroups(input).map((group) => {
    const inner = bucketed.find(({ field }) => field === group.field);
    const isPlain = !(group.granularity ?? group.step ?? group.sets ?? group.other);
    return inner && isPlain
      ? { ...group, granularity: inner.granularity, step: inner.step }
      : group;
  });
}

/** The groups of a subquery that divide a field into buckets under the name of that field. */
export function bucketGroupsOf({ subquery, groupBy }: Subquery): Group[] {
  return groupsOver(subquery, groupBy).filter(
    (group) => (group.granularity ?? group.step) !== undefined && groupName(group) === group.field,
  );
}

/**
 * Serializes a query's structure. Functions are serialized by their source text, so an inline one
 * does not change the key on each render. Its closure can still change the result, so whoever keeps
 * a result by this key must also compare the functions. An invalid query does not throw.
 */
export function queryKey(query: Query): string {
  const parts = Object.entries(query).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(Object.fromEntries(parts), (_, part: unknown) => {
    if (part instanceof Set || part instanceof Map) return [...part] as unknown[];
    const isLost = typeof part === 'number' && !Number.isFinite(part);
    return isLost || typeof part === 'bigint' || typeof part === 'function' ? String(part) : part;
  });
}

/** The names of the sources that a query reads, including those of its `after` steps. */
export function sourcesOf(query: Query): string[] {
  return [query.source, ...(query.after ?? []).flatMap((step) => sourcesOf(step.query))];
}
