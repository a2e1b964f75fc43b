import type { NodeOf, WindowFunction } from '../../../language/measure/node';
import type { Cells } from '../../cells';
import { withListedMembers } from '../../listed-members';
import { withoutFilters } from '../../scope';
import { Buffers } from '../buffers';
import { like, nowhere, type Context, type Planned } from '../planned';
import { hasRestWithin } from '../read-moved';
import { aggregatorFor, planReduced } from '../reduction';
import { describeCell } from '../user-function';
import { rangeReducer } from './range-reducer';
import { axisOf } from './window-axis';
import { partitionCells, type WindowPartitions } from './window-partitions';

/** Plans a function of a measure's values in the cells that line up with each cell. */
export function planWindow(node: NodeOf<'window'>, context: Context): Planned {
  const { apply } = node;
  const { planner } = context;
  const { axis, sections, withPeriods } = axisOf(node, context);
  const fields = [...sections, ...axis].flatMap(({ column }) => column.field ?? []);
  const isSiblings = node.partition === 'parent';
  const scope = node.filtered
    ? context.scope
    : withoutFilters(context.scope, isSiblings ? fields.slice(-1) : fields);
  // The rest of a top N has no place in the order, nor is it the same rest under another parent.
  if (axis.some(({ isRemainder }) => isRemainder) || hasRestWithin(axis, scope)) {
    return { ...nowhere(node.of[0]!, context), ...('reduce' in apply && { type: undefined }) };
  }
  const filled = planner.cells(scope);
  const finest = axis.at(-1);
  const listed = (): Cells =>
    finest ? withListedMembers(filled(), finest, scope, planner.source) : filled();
  const others = scope.groups.filter((group) => !axis.includes(group) && !sections.includes(group));
  const linesOf = (cells: Cells, all: Cells): WindowPartitions =>
    partitionCells(
      withPeriods(cells),
      withPeriods(all),
      { axis, sections, others, reverse: node.reverse },
      planner,
    );

  if ('go' in apply) {
    const planned = context.plan(node.of[0]!, { scope });
    return like(planned, (cells) => {
      const all = listed();
      return navigate(linesOf(cells, all), planned.read(all), apply);
    });
  }
  const { inputs, shown } = planReduced(node.of, apply.reduce, context, scope);
  return {
    ...shown,
    read(cells) {
      const all = listed();
      const lines = linesOf(cells, all);
      const columns = inputs.map((input) => input.read(all));
      const reduce = aggregatorFor(apply.reduce, inputs[0]!, columns[0]!);
      const buffers = typeof reduce === 'string' ? reduce : new Buffers(reduce, context.owner);
      const reducer = rangeReducer(buffers, inputs, columns, lines.order, (cell) =>
        describeCell(all, cell, scope),
      );
      const values = Array<unknown>(cells.count).fill(null);
      let cell = 0;
      if (typeof buffers !== 'string')
        buffers.place = () => describeCell(cells, cell, context.scope);
      for (let i = 0; i < lines.asked.length; i++) {
        cell = lines.asked[i]!;
        const start = lines.seek(cell, node.range[0]);
        const end = lines.seek(cell, node.range[1] + 1);
        const own = node.excludeCurrent ? lines.find(cell, 0) : undefined;
        values[cell] = reducer(
          start,
          end,
          own !== undefined && own >= start && own < end ? own : undefined,
        );
      }
      return values;
    },
  };
}

function navigate(
  lines: WindowPartitions,
  values: readonly unknown[],
  { go, nonNull }: Extract<WindowFunction, { go: unknown }>,
): unknown[] {
  const ordered = Array.from(lines.order, (cell) => values[cell] ?? null);
  const isForward = go === 'first' || (go !== 'last' && go > 0);
  const nearest = nonNull ? nearestValues(ordered, isForward) : undefined;
  const found = Array<unknown>(lines.cellCount).fill(null);
  for (const cell of lines.asked) {
    const steps = typeof go === 'number' ? go : lines.stepsToEnd(cell, go);
    let position = lines.find(cell, steps);
    if (nearest) {
      const next =
        nearest[isForward ? lines.seek(cell, steps) : lines.seek(cell, steps + 1) - 1] ?? -1;
      position =
        next >= lines.seek(cell, -Infinity) && next < lines.seek(cell, Infinity) ? next : undefined;
    }
    found[cell] = position === undefined ? null : ordered[position];
  }
  return found;
}

/** For each position, the nearest one from it in a direction that has a value; -1 if none has. */
function nearestValues(values: readonly unknown[], isForward: boolean): Int32Array {
  const nearest = new Int32Array(values.length);
  for (let i = 0, last = -1; i < values.length; i++) {
    const position = isForward ? values.length - 1 - i : i;
    nearest[position] = last = values[position] === null ? last : position;
  }
  return nearest;
}
