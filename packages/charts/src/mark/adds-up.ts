import type { Measure, ResultColumn, Source } from '@imkit/engine';

type Node = Measure['node'];

/**
 * Whether a measure's values for separate sets of rows add up to its value for all of them. Counts
 * and sums do, and means, ratios and distinct counts do not. `named` has the source's measures.
 */
export function addsUp(node: Node | undefined, named?: Source['measures']): boolean {
  return additivity(node, named) === true;
}

/** As `addsUp`, but also true for a measure that cannot be checked, such as raw SQL. */
export function mayAddUp(node: Node | undefined, named?: Source['measures']): boolean {
  return additivity(node, named) !== false;
}

/** Whether a row can be in several members of a group. It can in a list's, and in sets. */
export function mayOverlap({ list, field }: ResultColumn): boolean {
  return list === true || field === undefined;
}

/** Whether a measure adds up, or undefined if its definition does not tell. */
function additivity(
  node: Node | undefined,
  named: Source['measures'] | undefined,
): boolean | undefined {
  const of = (input: Node | undefined): boolean | undefined => additivity(input, named);
  switch (node?.kind) {
    case 'aggregate':
      return node.aggregation === 'count' || node.aggregation === 'sum';
    case 'sumProduct':
      return true;
    case 'constant':
      return false;
    case 'filtered':
    case 'timeOffset':
    case 'onBranch':
      return of(node.of);
    case 'orElse':
      return node.value === 0 && of(node.of);
    case 'named':
      return of(node.body ?? named?.get(node.name)?.node);
    case 'compared':
      // A difference is null where one side is, so its parts may fall short of its total.
      return ['absolute', 'rate'].includes(node.method) && of(node.of) !== false
        ? undefined
        : false;
    case 'arithmetic': {
      const { operator, left, right } = node;
      if (operator === '+' || operator === '-') {
        const sides = [of(left), of(right)];
        return sides.includes(false) ? false : sides[0] && sides[1];
      }
      if (operator === '*' && left.kind === 'constant') return of(right);
      if (operator !== '*' && operator !== '/') return false;
      if (right.kind === 'constant') return of(left);
      // Shares add up along the groups that they are shares of.
      const isShare = operator === '/' && (right.kind === 'total' || right.kind === 'parent');
      return isShare && of(left) !== false ? undefined : false;
    }
    default:
      return undefined;
  }
}
