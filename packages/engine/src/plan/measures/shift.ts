import { ImkitError, quote } from '../../language/error';
import type { ValueInput } from '../../language/filter/filter';
import type { Move, NodeOf } from '../../language/measure/node';
import { toPublicValue } from '../../language/value/public-value';
import type { Value } from '../../language/value/value';
import { pathTo } from '../../model/hierarchy';
import { Column } from '../../scan/columns/column';
import type { BoundGroup } from '../bind-group';
import { memberOf } from '../member-of';
import { groupsOn, isOnFields, withoutFilters } from '../scope';
import { callInCell } from './call-function';
import { groupFor, groupsAlong } from './levels';
import { like, nowhere, type Context, type Planned } from './planned';
import { hasRestWithin, readMoved } from './read-moved';
import { describeCell } from './user-function';

/** Plans a measure at other members of some levels. */
export function planShift({ of, moves }: NodeOf<'shift'>, context: Context): Planned {
  const { scope, planner, owner } = context;
  const { calendar } = planner.runtime;
  const levels = moves.flatMap((move) => move.levels);
  const groups = levels.map(
    (field) =>
      groupsAlong([field], context).findLast(({ isRemainder }) => !isRemainder) ??
      groupFor({ field }, context),
  );
  const fixed = moves.map((move) =>
    'to' in move ? memberOf(move.to, groups[levels.indexOf(move.levels[0])]!, calendar) : null,
  );
  if (!moves.every((move) => canMove(move, levels, context)) || hasRestWithin(groups, scope)) {
    return nowhere(of, context);
  }

  const added = groups.filter((group) => !scope.groups.includes(group));
  const fields = groups.flatMap(({ column }) => column.field ?? []);
  // The new member replaces the rest of a top N, and settles the coarser buckets of its field.
  const kept = scope.groups.filter(
    (group) =>
      groups.includes(group) ||
      group.sets !== undefined ||
      !fields.includes(group.column.field ?? ''),
  );
  const planned = context.plan(of, {
    scope: withoutFilters({ ...scope, groups: [...kept, ...added] }, fields),
  });

  return like(planned, (cells) => {
    const from = added.reduce(
      (partly, group) => partly.with(group, Column.empty(group.column.type, cells.count)),
      cells,
    );
    return readMoved(planned, from, groups, (members, cell) => {
      const targets = moves.flatMap((move, i): (Value | undefined)[] => {
        if ('to' in move) return [fixed[i]];
        const own = move.levels.map((level) => levels.indexOf(level));
        const given = own.map((position) =>
          toPublicValue(members[position], groups[position]!.column.type),
        );
        if (given.includes(null)) return [undefined];
        const returned = callInCell(owner, move.by, given, () => describeCell(cells, cell, scope));
        return returned === null
          ? [undefined]
          : toMembers(
              [returned].flat(),
              own.map((position) => groups[position]!),
              context,
            );
      });
      return targets.every((target) => target !== undefined) ? targets : undefined;
    });
  });
}

/** A function needs the members that it moves. A fixed member needs a parent to belong to. */
function canMove(move: Move, shifted: readonly string[], { scope, planner }: Context): boolean {
  const isExpressed = (level: string): boolean => groupsOn(scope, level).length > 0;
  if ('by' in move) return move.levels.every(isExpressed);
  const parent = pathTo(move.levels[0], planner.source).at(-2);
  return (
    parent === undefined ||
    isExpressed(move.levels[0]) ||
    isExpressed(parent) ||
    shifted.includes(parent) ||
    scope.filters.some((filter) => isOnFields(filter, [parent]))
  );
}

function toMembers(
  returned: readonly unknown[],
  groups: readonly BoundGroup[],
  { owner, planner }: Context,
): Value[] {
  try {
    if (returned.length === groups.length) {
      return groups.map((group, i) =>
        memberOf(returned[i] as ValueInput, group, planner.runtime.calendar),
      );
    }
  } catch {
    // The error below says the same, and names the measure.
  }
  const names = groups.map(({ column }) => `${quote(column.name)} (${column.type})`).join(', ');
  throw new ImkitError(
    'FUNCTION_FAILED',
    `${owner} shifts to ${quote(returned)}, but needs a member of ${names}.`,
  );
}
