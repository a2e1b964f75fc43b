import { ImkitError, quote, toGroups, type Measure, type Query } from '@imkit/engine';

/**
 * Refuses a measure that cannot be added up, and turns `limit` into a top N with an "Other". Simply
 * dropping the remaining rows would make the total wrong.
 */
export function waterfallQuery({ limit, ...query }: Query): Query {
  const [group, ...others] = toGroups(query.groupBy);
  if (!group) return query;
  const [name, measure] = Object.entries(query.measures ?? {})[0] ?? [];
  if (measure && !mayAddUp(measure.node)) {
    const message = `A Waterfall adds up its bars, which would make ${quote(name)} wrong. Use a count or a sum.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  if (limit === undefined) return query;
  const isPlain = (group.top ?? group.granularity ?? group.step ?? group.sets) === undefined;
  if (!isPlain || !measure) return { ...query, limit };
  return { ...query, groupBy: [{ ...group, top: limit, other: true }, ...others] };
}

/** False for a measure whose values are known not to add up, such as a mean, a ratio or a growth. */
function mayAddUp(node: Measure['node']): boolean {
  switch (node.kind) {
    case 'aggregate':
      return node.aggregation === 'sum' || node.aggregation === 'count';
    case 'filtered':
    case 'timeOffset':
    case 'onBranch':
    case 'orElse':
      return mayAddUp(node.of);
    case 'compared':
      return node.method === 'rate' || (node.method === 'absolute' && mayAddUp(node.of));
    case 'arithmetic':
      return (
        mayAddUp(node.left) &&
        (node.operator === '/' ? node.right.kind === 'constant' : mayAddUp(node.right))
      );
    default:
      return true;
  }
}
