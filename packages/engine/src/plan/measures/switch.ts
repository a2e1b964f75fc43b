import { groupName } from '../../language/group/group';
import type { NodeOf } from '../../language/measure/node';
import { compareGranularities } from '../../language/time/granularity';
import { isNumeric } from '../../language/value/value';
import { levelPath } from '../../model/hierarchy';
import { memberOf } from '../member-of';
import { groupsOn } from '../scope';
import { groupFor } from './common/levels';
import {
  planInScope,
  planNull,
  refuse,
  type MeasureContext,
  type PlannedMeasure,
} from './common/planned-measure';

/** Plans `switchOn()`, which selects a measure by the cell's member of a level. */
export function planSwitch(
  { level, cases, otherwise, above }: NodeOf<'switch'>,
  context: MeasureContext,
): PlannedMeasure {
  const [grouped] = groupsOn(context.scope, level);
  const group = grouped ?? groupFor({ field: level }, context);
  const positions = new Map(
    cases.map(([member], i) => [memberOf(member, group, context.planner.runtime.calendar), i]),
  );
  // A case that no cell of this scope can select is validated, but not scanned.
  const plan = (node: typeof above, isUsed: boolean): PlannedMeasure =>
    isUsed ? context.plan(node) : planNull(node, context);
  const branches = [...cases.map(([, then]) => then), otherwise].map((node) =>
    plan(node, grouped !== undefined),
  );
  const total = plan(above, !grouped);

  const types = new Set([...branches, total].flatMap(({ type }) => type ?? []));
  const isNumber = [...types].every(isNumeric);
  if (types.size > 1 && !isNumber)
    refuse(
      context,
      `switches between values of types ${[...types].join(' and ')}. Give them one type.`,
    );
  return {
    type: isNumber ? undefined : [...types][0],
    read(cells) {
      if (!grouped) return total.read(cells);
      const cellsByCase = branches.map((): number[] => []);
      const members = cells.key(group).toArray();
      members.forEach((member, cell) =>
        cellsByCase[positions.get(member) ?? cases.length]!.push(cell),
      );
      // Read each case only in its own cells, since a user's function may throw in the others.
      const values = Array<unknown>(cells.count);
      cellsByCase.forEach((positionsOfCase, i) => {
        const read = branches[i]!.read(cells.take(Uint32Array.from(positionsOfCase)));
        positionsOfCase.forEach((cell, position) => (values[cell] = read[position]));
      });
      return values;
    },
  };
}

/** Plans a measure that is hidden above some levels, or at and below them. */
export function planMasked(
  { of, levels, hides, mode }: NodeOf<'masked'>,
  context: MeasureContext,
): PlannedMeasure {
  const isHiddenAt = levels.map((level) => {
    groupFor(level, context);
    const isGrouped = groupsOn(context.scope, groupName(level)).some(
      ({ column: { bucket } }) =>
        !level.granularity ||
        (bucket?.kind === 'time' &&
          compareGranularities(bucket.granularity, level.granularity) <= 0),
    );
    if (hides === 'above') return !isGrouped;
    const isBelow = context.scope.groups.some(({ column }) =>
      levelPath(column.field ?? '', context.planner.source)
        .slice(0, -1)
        .includes(level.field),
    );
    return isGrouped || isBelow;
  });
  const isHidden = mode === 'any' ? isHiddenAt.includes(true) : !isHiddenAt.includes(false);
  return isHidden ? planNull(of, context) : planInScope(of, context, context.scope);
}
