import { ImkitError, quote, toGroups, type Query, type Result, type Source } from '@imkit/engine';
import { mayAddUp } from '../mark/adds-up';
import { refuseLists } from '../mark/refuse-lists';

/** Turns `limit` into a top N with an "Other". Dropping the other rows would make the total wrong. */
export function waterfallQuery({ limit, ...query }: Query): Query {
  const [group, ...others] = toGroups(query.groupBy);
  if (!group || limit === undefined) return query;
  const isPlain = (group.top ?? group.granularity ?? group.step ?? group.sets) === undefined;
  if (!isPlain) return { ...query, limit };
  return { ...query, groupBy: [{ ...group, top: limit, other: true }, ...others] };
}

/** Throws if the bars of a group would not add up to their total. `named` has the source's measures. */
export function checkSteps(query: Query, result: Result, named?: Source['measures']): void {
  refuseLists('Waterfall', result);
  const [name, measure] = Object.entries(query.measures ?? {})[0] ?? [];
  if (toGroups(query.groupBy).length === 0 || mayAddUp(measure?.node, named)) return;
  const message = `A Waterfall adds up its bars, which would make ${quote(name)} wrong. Use a count or a sum.`;
  throw new ImkitError('INVALID_QUERY', message);
}
