import { quote } from '../../../language/error';
import { bucketer } from '../../../language/group/bucket';
import type { Group } from '../../../language/group/group';
import type { NodeOf } from '../../../language/measure/node';
import { levelPath } from '../../../model/hierarchy';
import type { BoundGroup } from '../../bind-group';
import type { Cells } from '../../cells';
import { isOnLevel } from '../../scope';
import { groupFor, groupsInHierarchy, coarsenessOf } from '../common/levels';
import { refuse, type MeasureContext } from '../common/planned-measure';
import type { WindowGroups } from './window-partitions';

/** The groups that order a window's cells, and the outer groups at which the window restarts. */
export interface WindowAxis extends Pick<WindowGroups, 'axis' | 'sections'> {
  /** Adds key columns for the `partitionBy` buckets that the query does not group by. */
  readonly withPeriods: (cells: Cells) => Cells;
}

/** The levels that a window runs along, coarsest first. */
export function windowLevelsOf(
  { along }: NodeOf<'window'>,
  { planner: { source } }: MeasureContext,
): readonly string[] {
  return source.hierarchies.get(along)?.levels ?? levelPath(along, source);
}

/** Finds a window's axis among the groups of its scope. */
export function windowAxisOf(node: NodeOf<'window'>, context: MeasureContext): WindowAxis {
  const { along, partition } = node;
  const { scope } = context.planner;
  const levels = windowLevelsOf(node, context);
  const groups = groupsInHierarchy(levels, context);
  /**
   * Maps each such bucket to the finer group that determines it (year to month), so it needs no
   * scan.
   */
  const periods = new Map<BoundGroup, BoundGroup>();

  // Month numbers repeat every year, so the ancestors of a partition level also partition the
  // window.
  const depthOf = (level: Group): number => {
    const { field } = level;
    const period = groupFor(level, context);
    const isOn = (group: BoundGroup): boolean => isOnLevel(group, field);
    const isKnown = levels.includes(field) || [...scope.groups, ...groups].some(isOn);
    if (groups.length > 0 && !isKnown) {
      refuse(
        context,
        `cannot start again at ${quote(field)}. Group by it too, or give partitionBy a granularity of ${quote(along)}.`,
      );
    }
    const finerGroup = groups.find(
      (group) => isOn(group) && coarsenessOf(group) <= coarsenessOf(period),
    );
    if (!finerGroup) return groups.findLastIndex(isOn) + 1;
    if (coarsenessOf(finerGroup) === coarsenessOf(period)) return groups.indexOf(finerGroup) + 1;
    periods.set(period, finerGroup);
    return groups.indexOf(finerGroup);
  };

  const depth = partition === 'parent' ? -1 : Math.max(0, ...partition.map(depthOf));
  return {
    sections: [...groups.slice(0, depth), ...periods.keys()],
    axis: groups.slice(depth),
    withPeriods: (cells) =>
      [...periods].reduce((placed, [period, finer]) => {
        const { type, bucket } = period.column;
        const startOf = bucketer(bucket!);
        const key = cells.key(finer).map(type, (at) => (at === null ? at : startOf(Number(at))));
        return placed.with(period, key);
      }, cells),
  };
}
