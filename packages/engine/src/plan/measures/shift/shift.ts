import { ImkitError, quote } from '../../../language/error';
import type { ValueInput } from '../../../language/filter/filter';
import type { LevelShift, NodeOf } from '../../../language/measure/node';
import { toPublicValue } from '../../../language/value/public-value';
import type { Value } from '../../../language/value/value';
import { levelPath } from '../../../model/hierarchy';
import { Column } from '../../../scan/columns/column';
import type { BoundGroup } from '../../bind-group';
import { memberOf } from '../../member-of';
import { groupsOn, isOnFields, withoutFilters } from '../../scope';
import { callUserFunction } from '../common/call-user-function';
import { groupFor, groupsInHierarchy } from '../common/levels';
import {
  withReader,
  planNull,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { describeCell } from '../common/public-cells';
import { withSameOther } from '../common/same-other';
import { readShifted } from './read-shifted';

/** Plans `shift()`: a measure read at other members of some levels. */
export function planShift(node: NodeOf<'shift'>, context: MeasureContext): PlannedMeasure {
  const shifted = node.moves.flatMap(({ levels }) => groupsInHierarchy(levels, context));
  const parents = shifted.filter(({ isOther }) => !isOther);
  return withSameOther(context, parents, (inner) => planShiftedLevels(node, inner));
}

function planShiftedLevels(
  { of, moves }: NodeOf<'shift'>,
  context: MeasureContext,
): PlannedMeasure {
  const { scope, planner, errorSubject } = context;
  const { calendar } = planner.runtime;
  const levels = moves.flatMap((move) => move.levels);
  const groups = levels.map(
    (field) =>
      groupsInHierarchy([field], context).findLast(({ isOther }) => !isOther) ??
      groupFor({ field }, context),
  );
  const fixed = moves.map((move) =>
    'to' in move ? memberOf(move.to, groups[levels.indexOf(move.levels[0])]!, calendar) : null,
  );
  if (!moves.every((move) => canShift(move, levels, context))) {
    return planNull(of, context);
  }

  const added = groups.filter((group) => !scope.groups.includes(group));
  const fields = groups.flatMap(({ column }) => column.field ?? []);
  // Drop the other groups on a shifted field: the target member replaces an "Other", and determines
  // the field's coarser buckets.
  const kept = scope.groups.filter(
    (group) =>
      groups.includes(group) ||
      group.sets !== undefined ||
      !fields.includes(group.column.field ?? ''),
  );
  const planned = context.plan(of, {
    scope: withoutFilters({ ...scope, groups: [...kept, ...added] }, fields),
  });

  return withReader(planned, (cells) => {
    const from = added.reduce(
      (result, group) => result.with(group, Column.empty(group.column.type, cells.count)),
      cells,
    );
    return readShifted(planned, from, groups, (members, cell) => {
      const targets = moves.flatMap((move, i): (Value | undefined)[] => {
        if ('to' in move) return [fixed[i]];
        const positions = move.levels.map((level) => levels.indexOf(level));
        const current = positions.map((position) =>
          toPublicValue(members[position], groups[position]!.column.type),
        );
        if (current.includes(null)) return [undefined];
        const returned = callUserFunction(errorSubject, move.by, current, () =>
          describeCell(cells, cell, scope),
        );
        return returned === null
          ? [undefined]
          : toMembers(
              [returned].flat(),
              positions.map((position) => groups[position]!),
              context,
            );
      });
      return targets.every((target) => target !== undefined) ? targets : undefined;
    });
  });
}

/**
 * Whether a shift applies in this scope. A function needs its levels to be grouped by. A fixed
 * member needs its parent level to be determined by a group, a filter or another shift.
 */
function canShift(
  move: LevelShift,
  shifted: readonly string[],
  { scope, planner }: MeasureContext,
): boolean {
  const isGrouped = (level: string): boolean => groupsOn(scope, level).length > 0;
  if ('by' in move) return move.levels.every(isGrouped);
  const parent = levelPath(move.levels[0], planner.source).at(-2);
  return (
    parent === undefined ||
    isGrouped(move.levels[0]) ||
    isGrouped(parent) ||
    shifted.includes(parent) ||
    planner.slicedFields.includes(parent) ||
    scope.filters.some((filter) => isOnFields(filter, [parent]))
  );
}

function toMembers(
  returned: readonly unknown[],
  groups: readonly BoundGroup[],
  { errorSubject, planner }: MeasureContext,
): Value[] {
  try {
    if (returned.length === groups.length) {
      return groups.map((group, i) =>
        memberOf(returned[i] as ValueInput, group, planner.runtime.calendar),
      );
    }
  } catch {
    // Fall through to the error below, which reports the same problem and names the measure.
  }
  const names = groups.map(({ column }) => `${quote(column.name)} (${column.type})`).join(', ');
  throw new ImkitError(
    'FUNCTION_FAILED',
    `${errorSubject} shifts to ${quote(returned)}, but needs a member of ${names}.`,
  );
}
