import type { Value } from '../../language/value/value';
import { groupRows } from '../../scan/columns/group-rows';
import { allRows } from '../../scan/columns/select-rows';
import { sortRows } from '../../scan/columns/sort-rows';
import type { Condition } from '../../scan/expression';
import type { BoundGroup, TopMembers } from '../bind-group';
import type { Cells } from '../cells';
import { withFilledCells } from '../fill/fill-cells';
import { measureColumn } from '../measures/common/measure-column';
import { planMeasure } from '../plan-measure';
import type { Planner } from '../planner';
import { keptPositions } from './keep';
import type { ResultShape } from './result-shape';

/** The members that a top N keeps, and whether it dropped any. */
export interface TopN extends TopMembers {
  readonly isTruncated: boolean;
}

/**
 * Requests the ranking measure of each level that has a top N. Call the returned function after the
 * fetch, to get the top members by level.
 */
export function planTops(
  { levels }: ResultShape,
  planner: Planner,
  keep: readonly (Condition | undefined)[],
): () => Map<number, TopN> {
  const plans = levels.flatMap(({ top, path }, level) => {
    if (!top) return [];
    const scope = { ...planner.scope, groups: path.map((position) => levels[position]!.group) };
    const by = planMeasure(top.by.node, top.by.errorSubject, planner, scope);
    const withRows = planner.cells(scope);
    const listCells = (): Cells => withFilledCells(withRows(), scope);
    return { ...top, level, path, groups: scope.groups, by, listCells };
  });
  return () => {
    const tops = new Map<number, TopN>();
    for (const { level, path, groups, by, listCells, count, desc } of plans) {
      const cells = path.reduce((left, outer) => filterToTop(left, tops.get(outer)), listCells());
      const rows = allRows(cells.count);
      const keys = groups.map((group) => cells.key(group));
      const siblings = groupRows(rows, keys.slice(0, -1));
      const taken = new Uint32Array(siblings.count);
      const ranked = sortRows(rows, [
        { column: measureColumn(by.read(cells), by.type), desc },
        { column: keys.at(-1)! },
      ]);
      const pinned = keptPositions(keys.at(-1)!, keep[level]);
      const kept = cells.take(
        ranked.filter((cell) => taken[siblings.groups[cell]!]!++ < count || pinned.has(cell)),
      );
      tops.set(level, { groups, kept, isTruncated: kept.count < cells.count });
    }
    return tops;
  };
}

/** Filters cells to those that a top N keeps. */
export function filterToTop(cells: Cells, top: TopN | undefined): Cells {
  if (!top) return cells;
  const positions = cells.locate(top.kept, top.groups);
  return cells.take(allRows(cells.count).filter((cell) => positions[cell]! < top.kept.count));
}

/**
 * For each "Other" cell, the top members that it excludes. `parents` are the outer groups in which
 * the cells have a member.
 */
export function excludedMembers(
  cells: Cells,
  { kept, groups }: TopN,
  parents: readonly BoundGroup[],
): Value[][] {
  const { left, right, count } = cells.match(kept, parents);
  const members = Array.from({ length: count }, (): Value[] => []);
  right.forEach((parentId, cell) =>
    members[parentId]!.push(kept.key(groups.at(-1)!).valueAt(cell)),
  );
  return Array.from(left, (parentId) => members[parentId]!);
}
