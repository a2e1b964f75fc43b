import type { MeasureNode, Reduction } from '../measure/node';
import { aggregateRows } from '../memory/aggregate-rows';
import { allRows } from '../memory/select-rows';
import { pick } from '../memory/sort-rows';
import { bindGroup, type BoundGroup } from '../plan/bind-group';
import { isOnLevel, narrowed, type Scope } from '../plan/scope';
import { aggregateType } from '../scan/scan';
import { measureColumn } from './measure-column';
import { planNumber, type Context, type Planned } from './planned';

/** The scope split further by some levels, at the grain that the query gives them if it does. */
export function splitBy(levels: readonly string[], { scope, planner }: Context): Scope {
  const groups = levels.map(
    (field): BoundGroup =>
      planner.scope.groups.findLast((group) => isOnLevel(group, field)) ??
      bindGroup({ field }, planner.source, planner.runtime.calendar),
  );
  return narrowed({ ...scope, groups: [...new Set([...scope.groups, ...groups])] });
}

/** Plans a measure for each member of some levels, and an aggregate of those values in each cell. */
export function planReduction(
  of: MeasureNode,
  levels: readonly string[],
  aggregation: Reduction,
  context: Context,
): Planned {
  const scope = splitBy(levels, context);
  const isCount = aggregation.startsWith('count');
  const keepsType = aggregation === 'min' || aggregation === 'max';
  const inner = isCount || keepsType ? context.plan(of, { scope }) : planNumber(of, context, scope);
  const listed = context.planner.cells(scope);
  return {
    type: keepsType ? inner.type : aggregateType({ aggregation }),
    format: isCount ? undefined : inner.format,
    read(cells) {
      const members = listed();
      const values = measureColumn(inner.read(members), inner.type);
      const { left, right, count } = cells.match(members, context.scope.groups);
      const grouping = { rows: allRows(members.count), groups: right, count };
      const of = { kind: 'column', type: values.type, name: '' } as const;
      return pick(
        aggregateRows(grouping, { aggregation, of }, () => values),
        left,
      );
    },
  };
}
