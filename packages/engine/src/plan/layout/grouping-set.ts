import { allRows } from '../../scan/columns/select-rows';
import type { BoundGroup } from '../bind-group';
import type { Cells } from '../cells';
import type { PlannedMeasure } from '../measures/common/planned-measure';
import { otherGroupOf } from '../members-condition';
import { planMeasure } from '../plan-measure';
import type { Planner } from '../planner';
import type { Scope } from '../scope';
import { cellAt, withEmptyCells } from './empty-cells';
import type { ResultShape } from './result-shape';
import { MEMBER, OTHER, type Roles } from './roles';
import type { Sort } from './sorts';
import { filterToTop, type TopN } from './top-n';

/** The plan for the result rows that share a role (member, total or "Other") at every level. */
export interface GroupingSet {
  readonly roles: Roles;
  readonly measures: readonly PlannedMeasure[];
  /**
   * Parallel to the sorts: for each sort by a measure, that measure planned at the sorted level.
   */
  readonly sortedBy: readonly (PlannedMeasure | undefined)[];
  /** The cells that have rows and that every top N keeps. */
  cells(tops: ReadonlyMap<number, TopN>): Cells;
}

/** Plans a grouping set. If any role is "Other", `knownTops` must hold the fetched top members. */
export function planGroupingSet(
  roles: Roles,
  shape: ResultShape,
  sorts: readonly Sort[],
  planner: Planner,
  knownTops?: ReadonlyMap<number, TopN>,
): GroupingSet {
  const { levels, measures, query } = shape;
  const groups = levels.map(({ group }, level): BoundGroup | undefined => {
    if (roles[level] === OTHER) return otherGroupOf(knownTops!.get(level)!);
    return roles[level] === MEMBER ? group : undefined;
  });
  const scopeOf = (positions: Iterable<number>): Scope => ({
    ...planner.scope,
    groups: [...positions].flatMap((position) => groups[position] ?? []),
  });
  const scope = scopeOf(levels.keys());
  const listCells = planner.cells(scope);
  const planned = measures.map(({ node, errorSubject }) =>
    planMeasure(node, errorSubject, planner, scope),
  );

  return {
    roles,
    measures: planned,
    sortedBy: sorts.map((sort) => {
      if (sort.by !== 'measure') return undefined;
      const at = scopeOf(sort.path);
      const { node, errorSubject } = sort.measure;
      const isSameScope = at.groups.length === scope.groups.length;
      return isSameScope
        ? planned[measures.indexOf(sort.measure)]
        : planMeasure(node, errorSubject, planner, at);
    }),
    cells(tops) {
      if (query.at) return cellAt(query.at, scope, planner);
      return levels.reduce(
        (cells, { path }, level) => {
          if (roles[level] === OTHER) {
            const isOtherKey = cells.key(groups[level]!);
            return cells.take(allRows(cells.count).filter((cell) => isOtherKey.valueAt(cell)));
          }
          const isMember = path.every((position) => roles[position] === MEMBER);
          return isMember ? filterToTop(cells, tops.get(level)) : cells;
        },
        withEmptyCells(listCells(), scope, shape),
      );
    },
  };
}
