import { Column } from '../memory/column';
import { groupRows } from '../memory/group-rows';
import { allRows } from '../memory/select-rows';
import type { BoundGroup } from '../plan/bind-group';
import type { Cells } from '../plan/cells';
import type { Value } from '../value/value';
import type { Planned } from './planned';

/** Reads a measure at other members of some groups. A cell that `move` sends nowhere is null. */
export function readMoved(
  planned: Planned,
  cells: Cells,
  groups: readonly BoundGroup[],
  move: (members: Value[], cell: number) => readonly Value[] | undefined,
): unknown[] {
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
  return planned.read(moved).map((value, cell) => (targets[numbers[cell]!] ? value : null));
}
