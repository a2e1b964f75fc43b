import { allRows } from '../../../scan/columns/select-rows';
import { startOfSet, endOfSet, intersect } from '../../coverage/intervals';
import { promoteMeasureFilters, type Scope } from '../../scope';
import type { MeasureContext } from '../shared/planned-measure';
import { moveMember, type PeriodShift } from './period-shift';

/** Adds to a scope's cells those that have rows only in the other period. */
export function addUnmatchedCells(
  shiftedScope: Scope,
  shift: PeriodShift,
  { planner, scope }: MeasureContext,
): void {
  const { coverage, levels, aligned } = shift;
  if (scope.groups.length === 0) return;
  const { calendar } = planner.runtime;
  const listEarlier = planner.cells(promoteMeasureFilters(shiftedScope));
  const selected = intersect(coverage.intervals, shift.period);

  planner.addCells(scope, (cells) => {
    const earlier = listEarlier();
    const [finest] = aligned;
    if (!finest) return cells.union(earlier, scope.groups);
    // With no end to the filter, last year's rows would add a year of buckets that lie in the future.
    const hasEnd = endOfSet(selected) < Infinity;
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
        (hasEnd || own <= latest) &&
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
  });
}
