import type { MeasureNode } from './node';

/** A measure and all the measures that it is made of. A named one is not looked up. */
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
