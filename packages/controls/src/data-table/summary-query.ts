import type { Query } from '@imkit/engine';

/** A query for measures over all the rows that a table pages through. */
export function summaryQuery(query: Query, measures: Query['measures']): Query {
  const listing = { select: undefined, orderBy: undefined, limit: undefined, offset: undefined };
  return { ...query, ...listing, measures };
}
