import type { MeasureNode } from './node';

/** A measure's node and all its descendants. References to named measures are not followed. */
export function nodesOf(node: MeasureNode): MeasureNode[] {
  return [node, ...inputsOf(node).flatMap(nodesOf)];
}

/** The measures that a node is directly computed from. */
export function inputsOf(node: MeasureNode): MeasureNode[] {
  const inputs: MeasureNode[] = [];
  mapInputs(node, (input) => {
    inputs.push(input);
    return input;
  });
  return inputs;
}

/** A node with each of the measures that it is directly computed from replaced. */
export function mapInputs(
  node: MeasureNode,
  map: (input: MeasureNode) => MeasureNode,
): MeasureNode {
  switch (node.kind) {
    case 'aggregate':
    case 'customAggregate':
    case 'sumProduct':
      return node;
    case 'arithmetic':
      return { ...node, left: map(node.left), right: map(node.right) };
    case 'compared':
      return { ...node, of: map(node.of), against: map(node.against) };
    case 'switch': {
      const cases = node.cases.map(([member, then]) => [member, map(then)] as const);
      return { ...node, cases, otherwise: map(node.otherwise), above: map(node.above) };
    }
    case 'custom':
      return { ...node, inputs: node.inputs.map(([name, input]) => [name, map(input)]) };
    case 'storeLookup':
      return { ...node, keys: node.keys.map(([column, key]) => [column, map(key)]) };
    case 'mapped':
    case 'per':
    case 'window':
      return { ...node, of: node.of.map(map) };
    default:
      return 'of' in node ? { ...node, of: map(node.of) } : node;
  }
}
