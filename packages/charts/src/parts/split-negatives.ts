import { filter, groupName, toGroups, type Query, type Result } from '@imkit/engine';
import type { Rounds } from '../chart/use-follow-up';

/**
 * Takes the members that are below zero, and their parents, out of "Other", where they would cancel
 * out positive ones. They are found in the scan that ranked the members, and the engine then
 * aggregates the rest again.
 */
export function* splitNegatives(query: Query, result: Result): Rounds<Result> {
  const [name, measure] = Object.entries(query.measures ?? {})[0] ?? [];
  if (!name || !measure) return result;
  const isCount = measure.node.kind === 'aggregate' && measure.node.aggregation.startsWith('count');
  if (isCount || !result.rows.some((row) => row.$other)) return result;

  const groups = toGroups(query.groupBy);
  const groupBy = groups.map(({ top, other, by, desc, ...allMembers }) => allMembers);
  const [negatives] = yield [{ ...query, groupBy, having: [filter(name).lt(0)], rollup: false }];
  if (negatives!.rows.length === 0) return result;
  const keep = { ...query.keep };
  for (const level of groups.filter(({ other }) => other).map(groupName)) {
    const members = negatives!.rows.map((row) => row[level] ?? null);
    keep[level] = [...new Set([...(keep[level] ?? []), ...members])];
  }
  const [split] = yield [{ ...query, keep }];
  return split!;
}
