import type { MeasureNode } from '../../language/measure/node';
import type { Value } from '../../language/value/value';
import { Column } from '../../scan/columns/column';
import { groupRows } from '../../scan/columns/group-rows';
import { allRows } from '../../scan/columns/select-rows';
import type { BoundGroup } from '../bind-group';
import type { Cells } from '../cells';
import { remainderOf } from '../members-condition';
import type { Scope } from '../scope';
import { like, nowhere, type Context, type Planned } from './planned';

/** Where a cell with these members goes; undefined for nowhere. */
type Move = (members: Value[], cell: number) => readonly Value[] | undefined;

/** Reads a measure at other members of some groups. A cell that `move` sends nowhere is null. */
export function readMoved(
  planned: Planned,
  cells: Cells,
  groups: readonly BoundGroup[],
  move: Move,
): unknown[] {
  const { moved, arrives } = moveCells(cells, groups, move);
  return planned.read(moved).map((value, cell) => (arrives(cell) ? value : null));
}

/**
 * Plans a measure in another scope, to be read at other members of some groups. An "Other" below
 * those groups takes its top members along, so that it is set against the same rest.
 */
export function planMoved(
  of: MeasureNode,
  context: Context,
  scope: Scope,
  groups: readonly BoundGroup[],
  move: Move,
): Planned {
  const dropped = context.scope.groups.filter((group) => !scope.groups.includes(group));
  const followers = new Map<BoundGroup, BoundGroup>();
  for (const remainder of remaindersBelow([...groups, ...dropped], scope)) {
    const top = remainder.beside!;
    if (!groups.every((group) => top.groups.includes(group))) return nowhere(of, context);
    const { moved, arrives } = moveCells(top.kept, groups, move);
    const kept = moved.take(allRows(moved.count).filter(arrives));
    followers.set(
      remainder,
      remainderOf({ kept, groups: top.groups.filter((group) => !dropped.includes(group)) }),
    );
  }
  const planned = context.plan(of, {
    scope: { ...scope, groups: scope.groups.map((group) => followers.get(group) ?? group) },
  });
  return like(planned, (cells) => {
    const keyed = [...followers].reduce(
      (partly, [from, to]) => partly.with(to, cells.key(from)),
      cells,
    );
    return readMoved(planned, keyed, groups, move);
  });
}

/** The scope's "Other" groups whose top members depend on one of these groups. */
export function remaindersBelow(groups: readonly BoundGroup[], scope: Scope): BoundGroup[] {
  return scope.groups.filter(({ beside }) => beside?.groups.some((own) => groups.includes(own)));
}

/** Whether the scope has an "Other" that is the rest of other members at each member of a group. */
export function hasRestWithin(groups: readonly BoundGroup[], scope: Scope): boolean {
  const parents = scope.groups.flatMap(({ beside }) => beside?.groups.slice(0, -1) ?? []);
  return parents.some(({ column }) => groups.some((own) => own.column.field === column.field));
}

function moveCells(
  cells: Cells,
  groups: readonly BoundGroup[],
  move: Move,
): { moved: Cells; arrives: (cell: number) => boolean } {
  const keys = groups.map((group) => cells.key(group));
  const { groups: numbers, samples } = groupRows(allRows(cells.count), keys);
  const targets = samples.map((cell) =>
    move(
      keys.map((key) => key.valueAt(cell)),
      cell,
    ),
  );
  const moved = groups.reduce((partly, group, i) => {
    const members = Column.encode(keys[i]!.type, targets.length, (at) => targets[at]?.[i] ?? null);
    return partly.with(group, members.take(numbers));
  }, cells);
  return { moved, arrives: (cell) => targets[numbers[cell]!] !== undefined };
}
