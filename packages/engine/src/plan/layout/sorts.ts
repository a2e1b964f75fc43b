import { Column } from '../../scan/columns/column';
import type { SortKey } from '../../scan/columns/sort-rows';
import type { Planner } from '../planner';
import { memberWeights } from '../member-order';
import { positionOf } from '../../language/query/check-query';
import type { Value } from '../../language/value/value';
import type { NamedMeasure, Outline } from './result-shape';
import type { Sheet } from '../../result/result-table';

/** One of the things that a result's rows are sorted by. */
export type Sort =
  | { readonly by: 'role'; readonly level: number }
  | { readonly by: 'member'; readonly level: number; readonly desc: boolean }
  | {
      readonly by: 'measure';
      readonly measure: NamedMeasure;
      /** The levels at which the measure is taken. */
      readonly path: readonly number[];
      readonly desc: boolean;
    };

/** Whether a result is a plain list of rows, rather than a tree with totals or a pivot. */
export function isFlat({ query, levels }: Outline): boolean {
  return !query.rollup && levels.every(({ group, top }) => !top && !group.column.pivoted);
}

/**
 * What to sort a result by. A plain list is sorted as SQL would. In a tree each level is sorted
 * among its siblings, by a measure's subtotal there, with the total first and "Other" last.
 */
export function sortsOf(outline: Outline): Sort[] {
  const { query, levels, measures, names } = outline;
  const asked = (path: readonly number[]): Sort[] =>
    (query.orderBy ?? []).map(({ field, desc = false }) => {
      const level = positionOf(field, names, 'order by');
      const measure = measures[level - levels.length];
      return measure ? { by: 'measure', measure, path, desc } : { by: 'member', level, desc };
    });
  const ascending = (level: number): Sort => ({ by: 'member', level, desc: false });
  const everyLevel = [...levels.keys()];
  const flat = asked(everyLevel);
  if (isFlat(outline)) return [...flat, ...everyLevel.map(ascending)];

  return levels.flatMap(({ group, path, top }, level): Sort[] => {
    const own = asked(path).filter((sort) =>
      sort.by === 'measure' ? !group.column.pivoted : sort.level === level,
    );
    const ranked: Sort[] = top ? [{ by: 'measure', measure: top.by, path, desc: top.desc }] : [];
    return [{ by: 'role', level }, ...own, ...ranked, ascending(level)];
  });
}

/** The columns of a sheet that sorts stand for. */
export function sortKeys(
  sorts: readonly Sort[],
  sheet: Sheet,
  outline: Outline,
  planner: Planner,
): SortKey[] {
  return sorts.flatMap((sort, position): SortKey[] => {
    if (sort.by === 'role') return [{ column: sheet.roles[sort.level]! }];
    if (sort.by === 'measure') return [{ column: sheet.sortedBy(position), desc: sort.desc }];
    const columns = [
      weightsOf(sort.level, sheet, outline, planner) ?? [],
      sheet.members[sort.level]!,
    ];
    return columns.flat().map((column) => ({ column, desc: sort.desc }));
  });
}

/** The weights of a level that has an order of its own: that of a derived field, or of sets. */
function weightsOf(
  level: number,
  { members }: Sheet,
  { levels }: Outline,
  planner: Planner,
): Column | undefined {
  const { group } = levels[level]!;
  const { sets, column } = group;
  const own = members[level]!;
  if (!sets) return memberWeights(group, own, planner);
  const listed = (row: number): readonly Value[] =>
    column.field === undefined
      ? [...sets.keys()]
      : (sets.get(members[level - 1]!.valueAt(row)) ?? []);
  return Column.encode('integer', own.length, (row) => listed(row).indexOf(own.valueAt(row)));
}
