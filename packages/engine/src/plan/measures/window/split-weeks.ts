import type { NodeOf } from '../../../language/measure/node';
import { compareGranularities } from '../../../language/time/granularity';
import type { Field } from '../../../model/source';
import { Column } from '../../../scan/columns/column';
import { coverageOf } from '../../coverage/coverage';
import { endOfSet, startOfSet } from '../../coverage/intervals';
import { boundsOfCell, timeLevelsOf } from '../../coverage/time-levels';
import { groupFor } from '../common/levels';
import {
  withChanges,
  withReader,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { readShifted } from '../shift/read-shifted';
import { directionOf, selectedWithin } from './window-scope';

/**
 * Plans a running sum over weeks that starts again each month, quarter or year. A week can straddle
 * two of those, so its days are split between them, and it shows the sum as of its last day.
 */
export function withSplitWeeks(
  node: NodeOf<'window'>,
  time: Field | undefined,
  context: MeasureContext,
  plan: (context: MeasureContext) => PlannedMeasure,
): PlannedMeasure {
  const { apply, partition, range, excludeCurrent } = node;
  const isRunningSum =
    'reduce' in apply && apply.reduce === 'sum' && range[0] === -Infinity && range[1] === 0;
  if (!time || !isRunningSum || excludeCurrent || partition === 'parent') return plan(context);
  const { scope } = context;
  const levels = timeLevelsOf(scope.groups, time);
  const [period] = timeLevelsOf(
    partition.map((level) => groupFor(level, context)),
    time,
  );
  const straddles =
    levels[0]?.grain === 'WEEK' &&
    period?.group.column.bucket !== undefined &&
    levels.every(
      ({ grain }) => grain === 'WEEK' || compareGranularities(grain, period.grain) > 0,
    ) &&
    compareGranularities(period.grain, 'WEEK') > 0;
  if (!straddles) return plan(context);

  const { group } = period;
  const planned = plan(
    withChanges(context, { scope: { ...scope, groups: [group, ...scope.groups] } }),
  );
  const coverage = coverageOf(scope.filters, time, 'MONTH');
  const isForward = directionOf(node) === 'forward';
  return withReader(planned, (cells) => {
    const keyed = cells.with(group, Column.empty(time.type, cells.count));
    const groups = [group, ...levels.map((level) => level.group)];
    const readAt = (edge: 'start' | 'end'): unknown[] =>
      readShifted(planned, keyed, groups, ([, ...members]) => {
        const cell = selectedWithin(coverage, boundsOfCell(levels, members));
        if (cell.length === 0) return undefined;
        return [
          period.memberAt(edge === 'start' ? startOfSet(cell) : endOfSet(cell) - 1),
          ...members,
        ];
      });
    // A week that has rows on one side only, such as the current one, belongs to that side.
    const otherSide = readAt(isForward ? 'end' : 'start');
    return readAt(isForward ? 'start' : 'end').map((value, cell) => value ?? otherSide[cell]);
  });
}
