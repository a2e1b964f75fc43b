import type { AnyAggregator } from '../../../language/measure/aggregator';
import type { MeasureNode, NodeOf, Reduction } from '../../../language/measure/node';
import { aggregateRows } from '../../../scan/columns/aggregate-rows';
import { allRows } from '../../../scan/columns/select-rows';
import { pick, sortRows } from '../../../scan/columns/sort-rows';
import type { BoundGroup } from '../../bind-group';
import type { Cells } from '../../cells';
import { memberOrder } from '../../member-order';
import { groupsWithAncestors, splitBy, withSlicesPinned } from '../common/levels';
import { measureColumn } from '../common/measure-column';
import type { MeasureContext, PlannedMeasure } from '../common/planned-measure';
import { describeCell } from '../common/public-cells';
import { widenForRates } from '../rate';
import { AggregatorRunner, type BufferSlot } from './aggregator-runner';
import { aggregatorFor, planReduced, publicValuesAt } from './reduction';

/** Plans `per()`: measures evaluated for each member of some levels, then aggregated per cell. */
export function planPer(
  { of, levels, reduce }: NodeOf<'per'>,
  context: MeasureContext,
): PlannedMeasure {
  return reduceMembers(of, groupsWithAncestors(levels, context), reduce, withSlicesPinned(context));
}

/** Plans measures with additional groups, and reduces their values back to the scope's cells. */
export function reduceMembers(
  of: readonly MeasureNode[],
  groups: readonly BoundGroup[],
  reduce: Reduction | AnyAggregator,
  context: MeasureContext,
): PlannedMeasure {
  const { scope, listing } = splitBy(context.scope, groups);
  const { inputs, output } = planReduced(of, reduce, context, scope);
  const added = listing.groups.filter((group) => !context.scope.groups.includes(group));
  const widened = widenForRates(of, added, { ...context, scope: listing });
  const listCells = context.planner.cells(widened);
  const shared = widened.groups.filter((group) => !added.includes(group));
  return {
    ...output,
    read(cells) {
      const members =
        widened.groups.length === listing.groups.length
          ? listCells()
          : cells.distinct(context.scope.groups).join(listCells(), shared);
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
      const runner = new AggregatorRunner(aggregator, context.errorSubject);
      const slots = new Array<BufferSlot | undefined>(count);
      for (const member of sortByMembers(members, scope.groups, context)) {
        runner.describeLocation = () => describeCell(members, member, scope);
        slots[right[member]!] = runner.add(
          slots[right[member]!],
          publicValuesAt(member, inputs, columns),
        );
      }
      return Array.from(left, (cell, i) => {
        runner.describeLocation = () => describeCell(cells, i, context.scope);
        return runner.output(slots[cell]);
      });
    },
  };
}

/** Plans `argmax()` and `argmin()`. The first member in order wins a tie. */
export function planArgExtreme(
  { levels, of, desc }: NodeOf<'argExtreme'>,
  context: MeasureContext,
): PlannedMeasure {
  const groups = groupsWithAncestors(levels, context);
  const target = groups.at(-1)!;
  const { scope, listing } = splitBy(withSlicesPinned(context).scope, groups);
  const planned = context.plan(of, { scope });
  const listCells = context.planner.cells(listing);
  return {
    type: target.column.type,
    format: target.column.format,
    read(cells) {
      const members = listCells();
      const values = measureColumn(planned.read(members), planned.type);
      const { left, right, count } = cells.match(members, context.scope.groups);
      const best = new Uint32Array(count).fill(members.count);
      for (const member of sortRows(sortByMembers(members, groups, context), [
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

function sortByMembers(
  cells: Cells,
  groups: readonly BoundGroup[],
  { planner }: MeasureContext,
): Uint32Array {
  const keys = groups.flatMap((group) => memberOrder(group, cells.key(group), planner));
  return sortRows(
    allRows(cells.count),
    keys.map((column) => ({ column })),
  );
}
