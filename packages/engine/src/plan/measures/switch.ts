import { groupName } from '../../language/group/group';
import type { NodeOf } from '../../language/measure/node';
import { GRANULARITIES, type Granularity } from '../../language/time/granularity';
import { isNumeric } from '../../language/value/value';
import { pathTo } from '../../model/hierarchy';
import { memberOf } from '../member-of';
import { groupsOn } from '../scope';
import { groupFor } from './levels';
import { elsewhere, nowhere, refuse, type Context, type Planned } from './planned';

/** Plans a measure that is picked by the cell's member of a level. */
export function planSwitch(
  { level, cases, otherwise, above }: NodeOf<'switch'>,
  context: Context,
): Planned {
  const [expressed] = groupsOn(context.scope, level);
  const group = expressed ?? groupFor({ field: level }, context);
  const positions = new Map(
    cases.map(([member], i) => [memberOf(member, group, context.planner.runtime.calendar), i]),
  );
  // A branch that no cell of this scope can take is checked, but not scanned.
  const plan = (node: typeof above, isUsed: boolean): Planned =>
    isUsed ? context.plan(node) : nowhere(node, context);
  const branches = [...cases.map(([, then]) => then), otherwise].map((node) =>
    plan(node, expressed !== undefined),
  );
  const total = plan(above, !expressed);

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
      if (!expressed) return total.read(cells);
      const taken = branches.map((): number[] => []);
      const members = cells.key(group).toArray();
      members.forEach((member, cell) => taken[positions.get(member) ?? cases.length]!.push(cell));
      // A branch's function may well fail in the cells that it was not written for.
      const values = Array<unknown>(cells.count);
      taken.forEach((own, i) => {
        const read = branches[i]!.read(cells.take(Uint32Array.from(own)));
        own.forEach((cell, position) => (values[cell] = read[position]));
      });
      return values;
    },
  };
}

/** Plans a measure that is hidden above some levels, or at and below them. */
export function planMasked(
  { of, levels, hides, mode }: NodeOf<'masked'>,
  context: Context,
): Planned {
  const isHiddenAt = levels.map((level) => {
    groupFor(level, context);
    const isExpressed = groupsOn(context.scope, groupName(level)).some(
      ({ column: { bucket } }) =>
        !level.granularity ||
        (bucket?.kind === 'time' && isWithin(bucket.granularity, level.granularity)),
    );
    if (hides === 'above') return !isExpressed;
    const isBelow = context.scope.groups.some(({ column }) =>
      pathTo(column.field ?? '', context.planner.source)
        .slice(0, -1)
        .includes(level.field),
    );
    return isExpressed || isBelow;
  });
  const isHidden = mode === 'any' ? isHiddenAt.includes(true) : !isHiddenAt.includes(false);
  return isHidden ? nowhere(of, context) : elsewhere(of, context, context.scope);
}

function isWithin(unit: Granularity, other: Granularity): boolean {
  return GRANULARITIES.indexOf(unit) <= GRANULARITIES.indexOf(other);
}
