import { allRows } from '../../scan/columns/select-rows';
import type { BoundGroup } from '../bind-group';
import type { Cells } from '../cells';
import type { Planned } from '../measures/planned';
import { remainderOf } from '../members-condition';
import { planMeasure } from '../plan-measure';
import type { Planner } from '../planner';
import type { Scope } from '../scope';
import { cellAt, withEmptyCells } from './empty-cells';
import type { ResultShape } from './result-shape';
import { MEMBER, OTHER, type Roles } from './roles';
import type { Sort } from './sorts';
import { withinTop, type Top } from './top';

/** The rows of a result that have the same roles, planned. */
export interface Block {
  readonly roles: Roles;
  readonly measures: readonly Planned[];
  /** For each sort by a measure, the measure at the level that it orders. */
  readonly sortedBy: readonly (Planned | undefined)[];
  /** The cells that have rows and that every top N keeps. */
  cells(tops: ReadonlyMap<number, Top>): Cells;
}

/** Plans a block. One with "Other" among its roles needs the tops to be known. */
export function planBlock(
  roles: Roles,
  shape: ResultShape,
  sorts: readonly Sort[],
  planner: Planner,
  known?: ReadonlyMap<number, Top>,
): Block {
  const { levels, measures, query } = shape;
  const groups = levels.map(({ group }, level): BoundGroup | undefined => {
    if (roles[level] === OTHER) return remainderOf(known!.get(level)!);
    return roles[level] === MEMBER ? group : undefined;
  });
  const scopeOf = (positions: Iterable<number>): Scope => ({
    ...planner.scope,
    groups: [...positions].flatMap((position) => groups[position] ?? []),
  });
  const scope = scopeOf(levels.keys());
  const listed = planner.cells(scope);
  const planned = measures.map(({ node, owner }) => planMeasure(node, owner, planner, scope));

  return {
    roles,
    measures: planned,
    sortedBy: sorts.map((sort) => {
      if (sort.by !== 'measure') return undefined;
      const at = scopeOf(sort.path);
      const { node, owner } = sort.measure;
      const isWhole = at.groups.length === scope.groups.length;
      return isWhole
        ? planned[measures.indexOf(sort.measure)]
        : planMeasure(node, owner, planner, at);
    }),
    cells(tops) {
      if (query.at) return cellAt(query.at, scope, planner);
      return levels.reduce(
        (cells, { path }, level) => {
          if (roles[level] === OTHER) {
            const isRest = cells.key(groups[level]!);
            return cells.take(allRows(cells.count).filter((cell) => isRest.valueAt(cell)));
          }
          const isMember = path.every((position) => roles[position] === MEMBER);
          return isMember ? withinTop(cells, tops.get(level)) : cells;
        },
        withEmptyCells(listed(), scope, shape),
      );
    },
  };
}
