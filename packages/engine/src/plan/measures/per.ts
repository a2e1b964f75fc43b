import type { AnyAggregator } from '../../language/measure/aggregator';
import type { MeasureNode, NodeOf, Reduction } from '../../language/measure/node';
import { aggregateRows } from '../../scan/columns/aggregate-rows';
import { allRows } from '../../scan/columns/select-rows';
import { pick, sortRows } from '../../scan/columns/sort-rows';
import type { BoundGroup } from '../bind-group';
import type { Cells } from '../cells';
import { memberOrder } from '../member-order';
import { Buffers, type Held } from './buffers';
import { groupsDownTo, splitBy } from './levels';
import { measureColumn } from './measure-column';
import type { Context, Planned } from './planned';
import { aggregatorFor, planReduced, valuesAt } from './reduction';
import { describeCell } from './user-function';

/** Plans measures for each member of some levels, and an aggregate of those values in each cell. */
export function planPer({ of, levels, reduce }: NodeOf<'per'>, context: Context): Planned {
  return reduceMembers(of, groupsDownTo(levels, context), reduce, context);
}

/** Plans measures in the scope split by further groups, reduced back to the scope's cells. */
export function reduceMembers(
  of: readonly MeasureNode[],
  groups: readonly BoundGroup[],
  reduce: Reduction | AnyAggregator,
  context: Context,
): Planned {
  const { scope, listing } = splitBy(context.scope, groups);
  const { inputs, shown } = planReduced(of, reduce, context, scope);
  const listed = context.planner.cells(listing);
  return {
    ...shown,
    read(cells) {
      const members = listed();
      const { left, right, count } = cells.match(members, context.scope.groups);
      const columns = inputs.map((input) => input.read(members));
      const aggregator = aggregatorFor(reduce, inputs[0]!, columns[0]!);
      if (typeof aggregator === 'string') {
        const values = measureColumn(columns[0]!, inputs[0]!.type);
        const aggregate = {
          aggregation: aggregator,
          of: { kind: 'column', type: values.type, name: '' },
        } as const;
        return pick(
          aggregateRows(
            { rows: allRows(members.count), groups: right, count },
            aggregate,
            () => values,
          ),
          left,
        );
      }
      const buffers = new Buffers(aggregator, context.owner);
      const held = new Array<Held | undefined>(count);
      for (const member of inOrder(members, scope.groups, context)) {
        buffers.place = () => describeCell(members, member, scope);
        held[right[member]!] = buffers.add(held[right[member]!], valuesAt(member, inputs, columns));
      }
      return Array.from(left, (cell, i) => {
        buffers.place = () => describeCell(cells, i, context.scope);
        return buffers.output(held[cell]);
      });
    },
  };
}

/** Plans the first member of a level at which a measure is greatest, or least. */
export function planArgExtreme(
  { levels, of, desc }: NodeOf<'argExtreme'>,
  context: Context,
): Planned {
  const groups = groupsDownTo(levels, context);
  const target = groups.at(-1)!;
  const { scope, listing } = splitBy(context.scope, groups);
  const planned = context.plan(of, { scope });
  const listed = context.planner.cells(listing);
  return {
    type: target.column.type,
    format: target.column.format,
    read(cells) {
      const members = listed();
      const values = measureColumn(planned.read(members), planned.type);
      const { left, right, count } = cells.match(members, context.scope.groups);
      const best = new Uint32Array(count).fill(members.count);
      for (const member of sortRows(inOrder(members, groups, context), [
        { column: values, desc },
      ]).toReversed()) {
        if (values.codes[member] !== 0) best[right[member]!] = member;
      }
      return members
        .key(target)
        .take(left.map((cell) => best[cell]!))
        .toArray();
    },
  };
}

function inOrder(cells: Cells, groups: readonly BoundGroup[], { planner }: Context): Uint32Array {
  const keys = groups.flatMap((group) => memberOrder(group, cells.key(group), planner));
  return sortRows(
    allRows(cells.count),
    keys.map((column) => ({ column })),
  );
}
