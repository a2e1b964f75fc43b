import type { Extension } from '../extension';
import type { ValueInput } from '../filter/filter';
import type { Where } from '../filter/where';
import { toGroups, type Group, type GroupInput } from '../group/group';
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

/** What a user asks of a source. It can add `joins` and `fields` to the source for itself alone. */
export interface Query extends Extension {
  readonly source: string;
  /** The branch of a datastore to read. The default is the dashboard's, and then `main`. */
  readonly branch?: string | undefined;
  /** @internal As `branch`, but a source that has no branches is read as it is, and not refused. */
  readonly defaultBranch?: string | undefined;
  /** The groups that make the rows. With none, the result is one row of totals. */
  readonly groupBy?: GroupInput | readonly GroupInput[] | undefined;
  /** Further groups, which a pivot or a heat map lays out as columns. */
  readonly pivotBy?: GroupInput | readonly GroupInput[] | undefined;
  /** What to compute for each row, by the name that it gets there. */
  readonly measures?: Readonly<Record<string, Measure>> | undefined;
  /** Lists these fields, or all, for each of the source's rows, instead of grouping. */
  readonly select?: readonly string[] | '*' | undefined;
  /** Filters that the source's rows must all pass. */
  readonly filters?: readonly Where[] | undefined;
  /** Filters on the query's measures and groups, by name, that result rows must all pass. */
  readonly having?: readonly Where[] | undefined;
  /** Adds totals on both axes: over all groups, or over those that are named. */
  readonly rollup?: boolean | readonly string[] | undefined;
  /** The default, and what settles ties, is the groups in ascending order. */
  readonly orderBy?: readonly Order[] | undefined;
  /** The most combinations of `groupBy` to give, totals aside. Losing any sets `truncated`. */
  readonly limit?: number | undefined;
  /** How many of those to pass over first. */
  readonly offset?: number | undefined;
  /** Members, by the name of their group, whose rows stay in spite of `limit` and `top`. */
  readonly keep?: Readonly<Record<string, readonly ValueInput[]>> | undefined;
  /** Also gives the cells of a pivot that have no rows, where a running total still has a value. */
  readonly emptyCells?: boolean | undefined;
  /** Gives just the cell with these members, even if it has no rows. Other groups are totals. */
  readonly at?: Readonly<Record<string, ValueInput>> | undefined;
  /** The values that `contextValue` reads, by name. */
  readonly context?: Readonly<Record<string, unknown>> | undefined;
  /** Runs first, within the provider. Filters on fields that it does not give apply inside it. */
  readonly subquery?: Subquery | undefined;
  /** Queries that run first, and whose handlers pass filters on to this one. */
  readonly after?: readonly ChainStep[] | undefined;
  /** `bypass` neither reads nor fills the cache; `invalidate` empties the source's part first. */
  readonly cache?: 'use' | 'bypass' | 'invalidate' | undefined;
}

/** What passes from each step of a chain to the next. A handler may change any of it. */
export interface ChainState {
  /** The rows of the steps so far, by name. */
  data: Record<string, readonly Row[]>;
  /** Filters for every later step, on top of its own. They add up until a handler removes them. */
  filters: Where[];
  /** Has the chain give the rows of all its steps, rather than of the last alone. */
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
  return [...toGroups(query.groupBy), ...toGroups(query.pivotBy)];
}

/**
 * Text that is the same for two queries that were written alike. A function counts by its source
 * text, so that one written inline is not new at each render. It never throws on a bad query.
 */
export function queryKey(query: Query): string {
  const parts = Object.entries(query).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(Object.fromEntries(parts), (_, part: unknown) => {
    if (part instanceof Set || part instanceof Map) return [...part] as unknown[];
    const isLost = typeof part === 'number' && !Number.isFinite(part);
    return isLost || typeof part === 'bigint' || typeof part === 'function' ? String(part) : part;
  });
}

/** The names of the sources that a query reads, those of the steps before it too. */
export function sourcesOf(query: Query): string[] {
  return [query.source, ...(query.after ?? []).flatMap((step) => sourcesOf(step.query))];
}
