import type { Measure, Source } from '@imkit/engine';

/**
 * Whether a measure's values for separate sets of rows add up to its value for all of them. Counts
 * and sums do, and means, ratios and distinct counts do not. `named` has the source's measures.
 */
export function addsUp(node: Measure['node'] | undefined, named?: Source['measures']): boolean {
  switch (node?.kind) {
    case 'aggregate':
      return node.aggregation === 'count' || node.aggregation === 'sum';
    case 'sumProduct':
      return true;
    case 'filtered':
    case 'timeOffset':
    case 'onBranch':
      return addsUp(node.of, named);
    case 'orElse':
      return node.value === 0 && addsUp(node.of, named);
    case 'named':
      return addsUp(node.body ?? named?.get(node.name)?.node, named);
    case 'arithmetic': {
      const { operator, left, right } = node;
      if (operator === '+' || operator === '-') return addsUp(left, named) && addsUp(right, named);
      if (operator === '*' && left.kind === 'constant') return addsUp(right, named);
      const isScaled = (operator === '*' || operator === '/') && right.kind === 'constant';
      return isScaled && addsUp(left, named);
    }
    default:
      return false;
  }
}
