import type { NodeOf } from '../../../language/measure/node';
import { allRows } from '../../../scan/columns/select-rows';
import type { Cells } from '../../cells';
import { startOfSet, endOfSet, intersect } from '../../coverage/intervals';
import { promoteMeasureFilters, type Scope } from '../../scope';
import type { MeasureContext } from '../common/planned-measure';
import { moveMember, type TimeShift } from './period-shift';

/**
 * Adds the cells that have rows only in the other period: to the scope's own with `keepUnmatched`,
 * and to those that an enclosing window reads.
 */
export function addUnmatchedCells(
  { keepUnmatched }: NodeOf<'timeOffset'>,
  shiftedScope: Scope,
  shift: TimeShift,
  context: MeasureContext,
): void {
  const { planner, scope, windowCells } = context;
  if (scope.groups.length === 0) return;
  if (keepUnmatched) {
    const hasEnd = endOfSet(intersect(shift.coverage.intervals, shift.period)) < Infinity;
    planner.addCells(scope, cellExtender(shiftedScope, shift, context, hasEnd));
  }
  const isReadByWindow =
    windowCells?.field === shift.coverage.field.name &&
    windowCells.groups.length === scope.groups.length &&
    windowCells.groups.every((group) => scope.groups.includes(group));
  if (isReadByWindow) windowCells.extenders.push(cellExtender(shiftedScope, shift, context, true));
}

/** Without `addsLaterBuckets`, the cells stop at the last current one rather than run into the future. */
function cellExtender(
  shiftedScope: Scope,
  shift: TimeShift,
  { planner, scope }: MeasureContext,
  addsLaterBuckets: boolean,
): (cells: Cells) => Cells {
  const { coverage, levels, aligned } = shift;
  const { calendar } = planner.runtime;
  const listEarlier = planner.cells(promoteMeasureFilters(shiftedScope));
  const selected = intersect(coverage.intervals, shift.period);

  return (cells) => {
    const earlier = listEarlier();
    const [finest] = aligned;
    if (!finest) return cells.union(earlier, scope.groups);
    const latest = cells
      .key(finest.group)
      .toArray()
      .reduce<number>(
        (most, member) => (member === null ? most : Math.max(most, Number(member))),
        -Infinity,
      );
    const firstInstants = earlier.key(finest.group).map('number', (member) => {
      if (member === null) return null;
      const own = moveMember(Number(member), finest, shift, calendar, -1);
      const instants = intersect(selected, [finest.boundsOf(own)]);
      const isShown =
        instants.length > 0 &&
        (addsLaterBuckets || own <= latest) &&
        moveMember(own, finest, shift, calendar) === member;
      return isShown ? startOfSet(instants) : null;
    });
    const current = levels.reduce(
      (keyed, level) =>
        keyed.with(
          level.group,
          firstInstants.map(level.group.expression.type, (time) =>
            time === null ? null : level.memberAt(Number(time)),
          ),
        ),
      earlier,
    );
    const shown = allRows(earlier.count).filter((cell) => firstInstants.valueAt(cell) !== null);
    return cells.union(current.take(shown), scope.groups);
  };
}
