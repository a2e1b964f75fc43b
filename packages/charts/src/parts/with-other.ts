import { toGroups, type Query } from '@imkit/engine';
import { ranked } from '@imkit/frame';

/**
 * Largest first, with `limit` turned into a top N and an "Other" for each group. A whole that was
 * simply cut short would overstate every share.
 */
export function withOther({ limit, ...query }: Query, usual: number): Query {
  const groupBy = toGroups(query.groupBy).map((group) =>
    (group.top ?? group.granularity ?? group.step ?? group.sets) === undefined
      ? { ...group, top: limit ?? usual, other: true }
      : group,
  );
  return ranked({ ...query, groupBy });
}
