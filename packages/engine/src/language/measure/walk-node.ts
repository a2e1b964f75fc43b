import type { MeasureNode } from './node';

/** A measure's node and all its descendants. References to named measures are not followed. */
export function nodesOf(node: MeasureNode): MeasureNode[] {
  return [node, ...partsOf(node).flatMap(nodesOf)];
}

function partsOf(node: MeasureNode): readonly MeasureNode[] {
  switch (node.kind) {
    case 'aggregate':
    case 'folded':
    case 'sumProduct':
      return [];
    case 'arithmetic':
      return [node.left, node.right];
    case 'compared':
      return [node.of, node.against];
    case 'switch':
      return [...node.cases.map(([, then]) => then), node.otherwise, node.above];
    case 'custom':
      return node.inputs.map(([, input]) => input);
    case 'storeLookup':
      return node.keys.map(([, key]) => key);
    default:
      return 'of' in node ? [node.of].flat() : [];
  }
}
