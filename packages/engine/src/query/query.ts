import { checkKeys, ImkitError, quote } from '../error';
import type { FilterInput } from '../filter/filter';
import { toGroups, type Group, type GroupInput } from '../group/group';
import { Measure } from '../measure/measure';

/** Sorts by a group or a measure. Nulls come last either way. */
export interface Order {
  /** The name of a group or a measure of the query. */
  readonly field: string;
  readonly desc?: boolean | undefined;
}

/** What a user asks of a source. */
export interface Query {
  readonly source: string;
  /** The groups that make the rows. With none, the result is one row of totals. */
  readonly groupBy?: GroupInput | readonly GroupInput[] | undefined;
  /** Further groups, which a pivot or a heat map lays out as columns. */
  readonly pivotBy?: GroupInput | readonly GroupInput[] | undefined;
  /** What to compute for each row, by the name that it gets there. */
  readonly measures?: Readonly<Record<string, Measure>> | undefined;
  /** Filters that rows must all pass. */
  readonly filters?: readonly FilterInput[] | undefined;
  /** The default, and what settles ties, is the groups in ascending order. */
  readonly orderBy?: readonly Order[] | undefined;
  /** The most rows to give. A result that lost rows to it is `truncated`. */
  readonly limit?: number | undefined;
}

/** The keys that a query can have. */
export const QUERY_KEYS = [
  'source',
  'groupBy',
  'pivotBy',
  'measures',
  'filters',
  'orderBy',
  'limit',
];

/** All the groups of a query: those of `groupBy`, then those of `pivotBy`. */
export function groupsOf(query: Query): Group[] {
  return [...toGroups(query.groupBy), ...toGroups(query.pivotBy)];
}

/** Text that is the same for two queries that were written alike. It never throws on a bad one. */
export function queryKey(query: Query): string {
  const parts = Object.entries(query).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(Object.fromEntries(parts), (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  );
}

/** Refuses a query of the wrong shape, whatever its source holds. */
export function checkQuery(query: Query): void {
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_QUERY', `The query on ${quote(query.source)} ${problem}`);
  };
  checkKeys(query, QUERY_KEYS, 'INVALID_QUERY', `the query on ${quote(query.source)}`);
  const { measures = {}, filters = [], orderBy = [], limit = 0 } = query;
  if (Array.isArray(measures) || measures instanceof Measure) {
    refuse('needs its measures by name, such as { flights: count() }.');
  }
  for (const [name, measure] of Object.entries(measures)) {
    if (measure instanceof Measure) continue;
    refuse(
      `has ${quote(measure)} as the measure ${quote(name)}. Build one, such as count() or sum("field").`,
    );
  }
  if (!Array.isArray(filters)) refuse('needs an array of filters.');
  if (!Array.isArray(orderBy))
    refuse('needs an array as orderBy, such as [{ field, desc: true }].');
  for (const order of orderBy) {
    if (typeof order !== 'object') refuse(`has ${quote(order)} in orderBy. Write { field, desc }.`);
    checkKeys(order, ['field', 'desc'], 'INVALID_QUERY', 'orderBy');
  }
  if (!Number.isInteger(limit) || limit < 0) {
    refuse(`has the limit ${quote(limit)}. Give a whole number that is not negative.`);
  }
}
