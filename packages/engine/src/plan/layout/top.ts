import type { Value } from '../../language/value/value';
import { groupRows } from '../../scan/columns/group-rows';
import { allRows } from '../../scan/columns/select-rows';
import { sortRows } from '../../scan/columns/sort-rows';
import type { Condition } from '../../scan/expression';
import type { BoundGroup, TopMembers } from '../bind-group';
import type { Cells } from '../cells';
import { measureColumn } from '../measures/measure-column';
import { planMeasure } from '../plan-measure';
import type { Planner } from '../planner';
import { keptIn } from './keep';
import type { ResultShape } from './result-shape';

/** The members that a top N keeps, and whether there were more. */
export interface Top extends TopMembers {
  readonly isCut: boolean;
}

/** Requests what ranks each level with a top N. The function gives the tops by level, after a fetch. */
export function planTops(
  { levels }: ResultShape,
  planner: Planner,
  keep: readonly (Condition | undefined)[],
): () => Map<number, Top> {
  const plans = levels.flatMap(({ top, path }, level) => {
    if (!top) return [];
    const scope = { ...planner.scope, groups: path.map((position) => levels[position]!.group) };
    const by = planMeasure(top.by.node, top.by.owner, planner, scope);
    return { ...top, level, path, groups: scope.groups, by, listed: planner.cells(scope) };
  });
  return () => {
    const tops = new Map<number, Top>();
    for (const { level, path, groups, by, listed, count, desc } of plans) {
      const cells = path.reduce((left, outer) => withinTop(left, tops.get(outer)), listed());
      const rows = allRows(cells.count);
      const keys = groups.map((group) => cells.key(group));
      const families = groupRows(rows, keys.slice(0, -1));
      const taken = new Uint32Array(families.count);
      const ranked = sortRows(rows, [
        { column: measureColumn(by.read(cells), by.type), desc },
        { column: keys.at(-1)! },
      ]);
      const spared = keptIn(keys.at(-1)!, keep[level]);
      const kept = cells.take(
        ranked.filter((cell) => taken[families.groups[cell]!]!++ < count || spared.has(cell)),
      );
      tops.set(level, { groups, kept, isCut: kept.count < cells.count });
    }
    return tops;
  };
}

/** Those of the cells that a top N keeps. */
export function withinTop(cells: Cells, top: Top | undefined): Cells {
  if (!top) return cells;
  const positions = cells.locate(top.kept, top.groups);
  return cells.take(allRows(cells.count).filter((cell) => positions[cell]! < top.kept.count));
}

/** For each of some "Other" cells, the members beside it. `parents` are its groups that it has. */
export function membersBeside(
  cells: Cells,
  { kept, groups }: Top,
  parents: readonly BoundGroup[],
): Value[][] {
  const { left, right, count } = cells.match(kept, parents);
  const members = Array.from({ length: count }, (): Value[] => []);
  right.forEach((family, cell) => members[family]!.push(kept.key(groups.at(-1)!).valueAt(cell)));
  return Array.from(left, (family) => members[family]!);
}
