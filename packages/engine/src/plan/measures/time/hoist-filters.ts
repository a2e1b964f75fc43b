import { fieldsOf } from '../../../language/filter/where';
import type { NodeOf, MeasureNode } from '../../../language/measure/node';
import { mapInputs } from '../../../language/measure/walk-node';
import type { Field, Source } from '../../../model/source';
import { dependsOnlyOn } from '../../../scan/walk';

/** The kinds whose value in a cell depends only on their inputs in that same cell. */
const CELL_WISE: readonly MeasureNode['kind'][] = [
  'filtered',
  'orElse',
  'arithmetic',
  'mapped',
  'compared',
  'onBranch',
];

/**
 * Moves a time offset inside the filters that its measure has on the offset's field. Those filters
 * then define the period, as they would on the query: `offset(sum.filter(mtd))` becomes
 * `offset(sum).filter(mtd)`. Returns the node itself if there are none to move out.
 */
export function hoistFilters(
  offset: NodeOf<'timeOffset'>,
  field: Field,
  source: Source,
): MeasureNode {
  const resolve = (node: MeasureNode): MeasureNode => {
    const named = node.kind === 'named' && source.measures.get(node.name);
    return named ? resolve(node.body ?? named.node) : node;
  };
  const isOnField = (name: string): boolean => {
    const expression = source.fields.get(name)?.expression;
    return (
      name === field.name ||
      (expression !== undefined && dependsOnlyOn(expression, field.expression))
    );
  };
  /** The node with the offset moved inside it, or undefined if it has no filter on the field. */
  const pushInto = (input: MeasureNode): MeasureNode | undefined => {
    const resolved = resolve(input);
    const isSameField = resolved.kind === 'timeOffset' && resolved.using === offset.using;
    const node = isSameField ? hoistFilters(resolved, field, source) : resolved;
    if (!CELL_WISE.includes(node.kind)) return undefined;
    let hasFilter = node.kind === 'filtered' && node.filters.flatMap(fieldsOf).some(isOnField);
    const pushed = mapInputs(node, (of) => {
      const inner = pushInto(of);
      if (inner) hasFilter = true;
      return inner ?? (of.kind === 'constant' || of.kind === 'context' ? of : { ...offset, of });
    });
    return hasFilter ? pushed : undefined;
  };
  return pushInto(offset.of) ?? offset;
}
