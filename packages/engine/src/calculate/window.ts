import type { NodeOf, WindowFunction } from '../measure/node';
import { pathTo } from '../model/hierarchy';
import { withListedMembers } from '../model/listed-members';
import type { BoundGroup } from '../plan/bind-group';
import type { Cells } from '../plan/cells';
import { withoutFilters } from '../plan/scope';
import { Buffers } from './buffers';
import { groupsAlong, levelsOf } from './levels';
import { lineUp, type Lines } from './line-up';
import { like, nowhere, type Context, type Planned } from './planned';
import { rangeReducer } from './range-reducer';
import { hasRestWithin } from './read-moved';
import { aggregatorFor, planReduced } from './reduction';
import { describeCell } from './user-function';

/** Plans a function of a measure's values in the cells that line up with each cell. */
export function planWindow(node: NodeOf<'window'>, context: Context): Planned {
  const { apply } = node;
  const { planner } = context;
  const { axis, sections } = axisOf(node, context);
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
  const linesOf = (cells: Cells, all: Cells): Lines =>
    lineUp(cells, all, { axis, sections, others, reverse: node.reverse }, planner);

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

/** The groups along which cells are ordered, and those before them at which the window restarts. */
function axisOf(
  { along, partition }: NodeOf<'window'>,
  context: Context,
): { axis: BoundGroup[]; sections: BoundGroup[] } {
  const { source } = context.planner;
  const groups = groupsAlong(
    source.hierarchies.has(along) ? along : pathTo(along, source),
    context,
  );
  if (partition === 'parent') return { sections: groups.slice(0, -1), axis: groups.slice(-1) };
  const named = groupsAlong(levelsOf(partition, context), context);
  // A month starts again in every year, so the levels above a partition's divide the window too.
  const depth = groups.findLastIndex((group) => named.includes(group)) + 1;
  return { sections: groups.slice(0, depth), axis: groups.slice(depth) };
}

function navigate(
  lines: Lines,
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
