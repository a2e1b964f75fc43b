import { ImkitError, quote, toGroups, type Measure, type Query } from '@imkit/engine';

type Node = Measure['node'];

/** Returns the query, or throws if its rows cannot be summed into nodes and links. */
export function checkFlows(query: Query): Query {
  const fail = (problem: string): never => {
    throw new ImkitError('INVALID_QUERY', `A Sankey ${problem}`);
  };
  const groups = toGroups(query.groupBy);
  if (groups.length < 2) fail('needs two or more groups, as in groupBy={["from", "to"]}.');
  const cut = groups.find(({ top }) => top !== undefined);
  if (cut) fail(`cannot take a top N of ${quote(cut.field)}. Give it a limit instead.`);
  const [name] =
    Object.entries(query.measures ?? {}).find(([, { node }]) => !isAdditiveMeasure(node)) ?? [];
  if (name !== undefined) {
    fail(`adds up its flows, which would make ${quote(name)} wrong. Use a count or a sum.`);
  }
  return query;
}

/**
 * Whether a measure can be summed. Raw SQL and a source's named measures are assumed to be
 * additive.
 */
function isAdditiveMeasure(node: Node): boolean {
  switch (node.kind) {
    case 'aggregate':
      return node.aggregation === 'sum' || node.aggregation === 'count';
    case 'filtered':
    case 'timeOffset':
      return isAdditiveMeasure(node.of);
    case 'arithmetic': {
      const { operator, left, right } = node;
      const scales = operator === '*' || operator === '/';
      return (
        isAdditiveMeasure(left) && (scales ? right.kind === 'constant' : isAdditiveMeasure(right))
      );
    }
    default:
      return ['sumProduct', 'sql', 'named'].includes(node.kind);
  }
}
