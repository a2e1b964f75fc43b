import { indexOfName } from '../../language/query/check-query';
import type { NamedMeasure, ResultShape } from './result-shape';

/** One sort criterion of a result's rows. */
export type Sort =
  | { readonly by: 'role'; readonly level: number }
  | { readonly by: 'member'; readonly level: number; readonly desc: boolean }
  | {
      readonly by: 'measure';
      readonly measure: NamedMeasure;
      /** The levels by which the measure is grouped for this sort. */
      readonly path: readonly number[];
      readonly desc: boolean;
    };

/** Whether a result is a plain list of rows, rather than a tree with totals or a pivot. */
export function isFlat({ query, levels }: ResultShape): boolean {
  return !query.rollup && levels.every(({ group, top }) => !top && !group.column.pivoted);
}

/**
 * Lists a result's sort criteria. A flat result is sorted as in SQL. In a tree, siblings are sorted
 * at each level by the measure's subtotal there, with the total first and "Other" last.
 */
export function sortsOf(shape: ResultShape): Sort[] {
  const { query, levels, measures, names } = shape;
  const requestedSorts = (path: readonly number[]): Sort[] =>
    (query.orderBy ?? []).map(({ field, desc = false }) => {
      const level = indexOfName(field, names, 'order by');
      const measure = measures[level - levels.length];
      return measure ? { by: 'measure', measure, path, desc } : { by: 'member', level, desc };
    });
  const ascending = (level: number): Sort => ({ by: 'member', level, desc: false });
  const everyLevel = [...levels.keys()];
  const flat = requestedSorts(everyLevel);
  if (isFlat(shape)) return [...flat, ...everyLevel.map(ascending)];

  return levels.flatMap(({ group, path, top }, level): Sort[] => {
    const levelSorts = requestedSorts(path).filter((sort) =>
      sort.by === 'measure' ? !group.column.pivoted : sort.level === level,
    );
    const ranked: Sort[] = top ? [{ by: 'measure', measure: top.by, path, desc: top.desc }] : [];
    return [{ by: 'role', level }, ...levelSorts, ...ranked, ascending(level)];
  });
}
