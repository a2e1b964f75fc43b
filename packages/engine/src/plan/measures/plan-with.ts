import type { MeasureNode } from '../../language/measure/node';
import type { Context, Planned } from './planned';

/** A symbol, so that a measure still compares and serialises as plain data. */
export const PLAN = Symbol('plan');

/** How a kind of measure is planned. */
export type PlanKind<Node = MeasureNode> = (node: Node, context: Context) => Planned;

/** A measure's data with the code that plans it, which an app then bundles only if it builds one. */
export function planWith<Node extends MeasureNode>(
  plan: PlanKind<Node>,
  node: NoInfer<Node>,
): Node {
  return { ...node, [PLAN]: plan };
}
