// In this file, an "other group" is the group of a top N's "Other" row.
import type { MeasureNode } from '../../../language/measure/node';
import type { Value } from '../../../language/value/value';
import { Column } from '../../../scan/columns/column';
import { groupRows } from '../../../scan/columns/group-rows';
import { allRows } from '../../../scan/columns/select-rows';
import type { BoundGroup } from '../../bind-group';
import type { Cells } from '../../cells';
import { otherGroupOf } from '../../members-condition';
import type { Scope } from '../../scope';
import {
  withReader,
  planNull,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';

/** Maps a cell's members to the members to read instead, or to undefined if there is no target. */
type MemberMapping = (members: Value[], cell: number) => readonly Value[] | undefined;

/** Reads a measure at other members of some groups. A cell that has no target reads as null. */
export function readShifted(
  planned: PlannedMeasure,
  cells: Cells,
  groups: readonly BoundGroup[],
  mapMembers: MemberMapping,
): unknown[] {
  const { shifted, hasTarget } = shiftCells(cells, groups, mapMembers);
  return planned.read(shifted).map((value, cell) => (hasTarget(cell) ? value : null));
}

/**
 * Plans a measure in another scope, to be read at other members of some groups. The top members of
 * any "Other" below those groups are shifted too, so that both sides exclude the same members.
 */
export function planShifted(
  of: MeasureNode,
  context: MeasureContext,
  scope: Scope,
  groups: readonly BoundGroup[],
  mapMembers: MemberMapping,
): PlannedMeasure {
  const dropped = context.scope.groups.filter((group) => !scope.groups.includes(group));
  const shiftedOthers = new Map<BoundGroup, BoundGroup>();
  for (const otherGroup of otherGroupsDependingOn([...groups, ...dropped], scope)) {
    const top = otherGroup.excludedTop!;
    if (!groups.every((group) => top.groups.includes(group))) return planNull(of, context);
    const { shifted, hasTarget } = shiftCells(top.kept, groups, mapMembers);
    const kept = shifted.take(allRows(shifted.count).filter(hasTarget));
    shiftedOthers.set(
      otherGroup,
      otherGroupOf({ kept, groups: top.groups.filter((group) => !dropped.includes(group)) }),
    );
  }
  const planned = context.plan(of, {
    scope: { ...scope, groups: scope.groups.map((group) => shiftedOthers.get(group) ?? group) },
  });
  return withReader(planned, (cells) => {
    const keyed = [...shiftedOthers].reduce(
      (result, [from, to]) => result.with(to, cells.key(from)),
      cells,
    );
    return readShifted(planned, keyed, groups, mapMembers);
  });
}

/** The scope's "Other" groups whose top members depend on one of these groups. */
export function otherGroupsDependingOn(groups: readonly BoundGroup[], scope: Scope): BoundGroup[] {
  return scope.groups.filter(({ excludedTop }) =>
    excludedTop?.groups.some((group) => groups.includes(group)),
  );
}

function shiftCells(
  cells: Cells,
  groups: readonly BoundGroup[],
  mapMembers: MemberMapping,
): { shifted: Cells; hasTarget: (cell: number) => boolean } {
  const keys = groups.map((group) => cells.key(group));
  const { groups: groupIds, samples: firstCells } = groupRows(allRows(cells.count), keys);
  const targets = firstCells.map((cell) =>
    mapMembers(
      keys.map((key) => key.valueAt(cell)),
      cell,
    ),
  );
  const shifted = groups.reduce((result, group, i) => {
    const members = Column.encode(keys[i]!.type, targets.length, (at) => targets[at]?.[i] ?? null);
    return result.with(group, members.take(groupIds));
  }, cells);
  return { shifted, hasTarget: (cell) => targets[groupIds[cell]!] !== undefined };
}
