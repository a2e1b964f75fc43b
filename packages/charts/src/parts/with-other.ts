import { toGroups, type Query } from '@imkit/engine';
import { withDefaultOrder } from '@imkit/frame';

/**
 * Sorts a query largest first, and turns `limit` into a top N with an "Other" for each group.
 * Simply dropping the remaining rows would overstate every share.
 */
export function withOther({ limit, ...query }: Query, defaultLimit: number): Query {
  const groupBy = toGroups(query.groupBy).map((group) =>
    (group.top ?? group.granularity ?? group.step ?? group.sets) === undefined
      ? { ...group, top: limit ?? defaultLimit, other: true }
      : group,
  );
  return withDefaultOrder({ ...query, groupBy });
}
