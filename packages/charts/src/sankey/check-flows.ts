import { ImkitError, quote, toGroups, type Measure, type Query } from '@imkit/engine';

type Node = Measure['node'];

/** Refuses a query whose rows cannot be added up into nodes and links. */
export function checkFlows(query: Query): Query {
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_QUERY', `A Sankey ${problem}`);
  };
  const groups = toGroups(query.groupBy);
  if (groups.length < 2) refuse('needs two or more groups, as in groupBy={["from", "to"]}.');
  const cut = groups.find(({ top }) => top !== undefined);
  if (cut) refuse(`cannot take a top N of ${quote(cut.field)}. Give it a limit instead.`);
  const [name] = Object.entries(query.measures ?? {}).find(([, { node }]) => !addsUp(node)) ?? [];
  if (name !== undefined) {
    refuse(`adds up its flows, which would make ${quote(name)} wrong. Use a count or a sum.`);
  }
  return query;
}

/** What cannot be seen into, such as raw SQL or a source's own measure, is taken on trust. */
function addsUp(node: Node): boolean {
  switch (node.kind) {
    case 'aggregate':
      return node.aggregation === 'sum' || node.aggregation === 'count';
    case 'filtered':
    case 'timeOffset':
      return addsUp(node.of);
    case 'arithmetic': {
      const { operator, left, right } = node;
      const scales = operator === '*' || operator === '/';
      return addsUp(left) && (scales ? right.kind === 'constant' : addsUp(right));
    }
    default:
      return ['sumProduct', 'sql', 'named'].includes(node.kind);
  }
}
