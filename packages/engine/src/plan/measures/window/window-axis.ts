import { quote } from '../../../language/error';
import { bucketer } from '../../../language/group/bucket';
import type { Group } from '../../../language/group/group';
import type { NodeOf } from '../../../language/measure/node';
import { pathTo } from '../../../model/hierarchy';
import type { BoundGroup } from '../../bind-group';
import type { Cells } from '../../cells';
import { isOnLevel } from '../../scope';
import { groupFor, groupsAlong, widthOf } from '../levels';
import { refuse, type Context } from '../planned';
import type { Arrangement } from './window-partitions';

/** The groups along which cells are ordered, and those before them at which the window restarts. */
export interface Axis extends Pick<Arrangement, 'axis' | 'sections'> {
  /** Gives cells their keys of the sections that the query does not group by. */
  readonly withPeriods: (cells: Cells) => Cells;
}

/** Finds a window's axis among the groups of its scope. */
export function axisOf({ along, partition }: NodeOf<'window'>, context: Context): Axis {
  const { source, scope } = context.planner;
  const levels = source.hierarchies.get(along)?.levels ?? pathTo(along, source);
  const groups = groupsAlong(levels, context);
  /** Buckets that follow from a finer group, as a year does from a month. They need no scan. */
  const periods = new Map<BoundGroup, BoundGroup>();

  // A month starts again in every year, so the levels above a partition's divide the window too.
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
    const within = groups.find((group) => isOn(group) && widthOf(group) <= widthOf(period));
    if (!within) return groups.findLastIndex(isOn) + 1;
    if (widthOf(within) === widthOf(period)) return groups.indexOf(within) + 1;
    periods.set(period, within);
    return groups.indexOf(within);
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
