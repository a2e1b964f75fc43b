import { toGroups, type Query } from '@imkit/engine';

/**
 * Sorts by the first measure, descending, unless the query has an `orderBy` or its first group has
 * buckets.
 */
export function withDefaultOrder(query: Query): Query {
  const [group] = toGroups(query.groupBy);
  const [measure] = Object.keys(query.measures ?? {});
  if (query.orderBy || !measure || group?.granularity || group?.step) return query;
  return { ...query, orderBy: [{ field: measure, desc: true }] };
}
