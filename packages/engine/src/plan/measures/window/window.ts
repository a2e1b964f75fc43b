import type { NodeOf, WindowFunction } from '../../../language/measure/node';
import type { Cells } from '../../cells';
import { withListedMembers } from '../../listed-members';
import { withoutFilters } from '../../scope';
import { AggregatorRunner } from '../aggregate/aggregator-runner';
import { aggregatorFor, planReduced } from '../aggregate/reduction';
import {
  withReader,
  planNull,
  type MeasureContext,
  type PlannedMeasure,
} from '../shared/planned-measure';
import { describeCell } from '../shared/public-cells';
import { hasOtherUnder } from '../shift/read-shifted';
import { rangeReducer } from './range-reducer';
import { windowAxisOf } from './window-axis';
import { partitionCells, type WindowPartitions } from './window-partitions';

/** Plans a window function: an aggregate over a range of cells, or lag, lead, first or last. */
export function planWindow(node: NodeOf<'window'>, context: MeasureContext): PlannedMeasure {
  const { apply } = node;
  const { planner } = context;
  const { axis, sections, withPeriods } = windowAxisOf(node, context);
  const fields = [...sections, ...axis].flatMap(({ column }) => column.field ?? []);
  const isSiblings = node.partition === 'parent';
  const scope = node.filtered
    ? context.scope
    : withoutFilters(context.scope, isSiblings ? fields.slice(-1) : fields);
  // "Other" has no position in the order, and excludes different members under each parent.
  if (axis.some(({ isOther }) => isOther) || hasOtherUnder(axis, scope)) {
    return { ...planNull(node.of[0]!, context), ...('reduce' in apply && { type: undefined }) };
  }
  const filled = planner.cells(scope);
  const finest = axis.at(-1);
  const listCells = (): Cells =>
    finest ? withListedMembers(filled(), finest, scope, planner.source) : filled();
  const others = scope.groups.filter((group) => !axis.includes(group) && !sections.includes(group));
  const partitionsOf = (cells: Cells, all: Cells): WindowPartitions =>
    partitionCells(
      withPeriods(cells),
      withPeriods(all),
      { axis, sections, others, reverse: node.reverse },
      planner,
    );

  if ('go' in apply) {
    const planned = context.plan(node.of[0]!, { scope });
    return withReader(planned, (cells) => {
      const all = listCells();
      return navigate(partitionsOf(cells, all), planned.read(all), apply);
    });
  }
  const { inputs, output } = planReduced(node.of, apply.reduce, context, scope);
  return {
    ...output,
    read(cells) {
      const all = listCells();
      const partitions = partitionsOf(cells, all);
      const columns = inputs.map((input) => input.read(all));
      const reduce = aggregatorFor(apply.reduce, inputs[0]!, columns[0]!);
      const aggregator =
        typeof reduce === 'string' ? reduce : new AggregatorRunner(reduce, context.errorSubject);
      const reducer = rangeReducer(aggregator, inputs, columns, partitions.order, (cell) =>
        describeCell(all, cell, scope),
      );
      const values = Array<unknown>(cells.count).fill(null);
      let cell = 0;
      if (typeof aggregator !== 'string')
        aggregator.describeLocation = () => describeCell(cells, cell, context.scope);
      for (let i = 0; i < partitions.requested.length; i++) {
        cell = partitions.requested[i]!;
        const start = partitions.seek(cell, node.range[0]);
        const end = partitions.seek(cell, node.range[1] + 1);
        const current = node.excludeCurrent ? partitions.find(cell, 0) : undefined;
        values[cell] = reducer(
          start,
          end,
          current !== undefined && current >= start && current < end ? current : undefined,
        );
      }
      return values;
    },
  };
}

function navigate(
  partitions: WindowPartitions,
  values: readonly unknown[],
  { go, nonNull }: Extract<WindowFunction, { go: unknown }>,
): unknown[] {
  const ordered = Array.from(partitions.order, (cell) => values[cell] ?? null);
  const isForward = go === 'first' || (go !== 'last' && go > 0);
  const nearest = nonNull ? nearestValues(ordered, isForward) : undefined;
  const found = Array<unknown>(partitions.cellCount).fill(null);
  for (const cell of partitions.requested) {
    const steps = typeof go === 'number' ? go : partitions.stepsToEnd(cell, go);
    let position = partitions.find(cell, steps);
    if (nearest) {
      const next =
        nearest[isForward ? partitions.seek(cell, steps) : partitions.seek(cell, steps + 1) - 1] ??
        -1;
      position =
        next >= partitions.seek(cell, -Infinity) && next < partitions.seek(cell, Infinity)
          ? next
          : undefined;
    }
    found[cell] = position === undefined ? null : ordered[position];
  }
  return found;
}

/** For each position, the nearest non-null position at or beyond it in a direction, or -1. */
function nearestValues(values: readonly unknown[], isForward: boolean): Int32Array {
  const nearest = new Int32Array(values.length);
  for (let i = 0, last = -1; i < values.length; i++) {
    const position = isForward ? values.length - 1 - i : i;
    nearest[position] = last = values[position] === null ? last : position;
  }
  return nearest;
}
