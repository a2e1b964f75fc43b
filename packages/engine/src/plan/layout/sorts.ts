import { positionOf } from '../../language/query/check-query';
import type { NamedMeasure, ResultShape } from './result-shape';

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
export function isFlat({ query, levels }: ResultShape): boolean {
  return !query.rollup && levels.every(({ group, top }) => !top && !group.column.pivoted);
}

/**
 * What to sort a result by. A plain list is sorted as SQL would. In a tree each level is sorted
 * among its siblings, by a measure's subtotal there, with the total first and "Other" last.
 */
export function sortsOf(shape: ResultShape): Sort[] {
  const { query, levels, measures, names } = shape;
  const asked = (path: readonly number[]): Sort[] =>
    (query.orderBy ?? []).map(({ field, desc = false }) => {
      const level = positionOf(field, names, 'order by');
      const measure = measures[level - levels.length];
      return measure ? { by: 'measure', measure, path, desc } : { by: 'member', level, desc };
    });
  const ascending = (level: number): Sort => ({ by: 'member', level, desc: false });
  const everyLevel = [...levels.keys()];
  const flat = asked(everyLevel);
  if (isFlat(shape)) return [...flat, ...everyLevel.map(ascending)];

  return levels.flatMap(({ group, path, top }, level): Sort[] => {
    const own = asked(path).filter((sort) =>
      sort.by === 'measure' ? !group.column.pivoted : sort.level === level,
    );
    const ranked: Sort[] = top ? [{ by: 'measure', measure: top.by, path, desc: top.desc }] : [];
    return [{ by: 'role', level }, ...own, ...ranked, ascending(level)];
  });
}
