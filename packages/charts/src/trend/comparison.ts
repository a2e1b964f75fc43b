import {
  ImkitError,
  quote,
  timeOffset,
  toGroups,
  type OffsetOptions,
  type Query,
} from '@imkit/engine';
import type { DashboardText } from '@imkit/frame';
import { replaceEqualDeep } from '@tanstack/query-core';
import type { SeriesTable } from '../axis/series';

/** Maps the name of each `timeOffset` measure to that of its base measure, if the query has it. */
export type Comparisons = Readonly<Record<string, string | undefined>>;

/** Adds a `timeOffset` copy of each measure, shifted along the first group. */
export function withComparison(
  query: Query,
  offset: string | undefined,
  options: Omit<OffsetOptions, 'using' | 'offset'> | undefined,
  text: DashboardText,
): Query {
  if (offset === undefined) return query;
  const using = toGroups(query.groupBy)[0]?.field;
  if (using === undefined) {
    const message = `A trend cannot compare with ${quote(offset)} along nothing. Give it a groupBy.`;
    throw new ImkitError('INVALID_GROUP', message);
  }
  const shifted = Object.entries(query.measures ?? {}).map(
    ([name, measure]) =>
      [
        `${name} (${offset})`,
        timeOffset(measure, { ...options, using, offset }).label(
          text.compared(measure.display.label ?? name, offset),
        ),
      ] as const,
  );
  return { ...query, measures: { ...query.measures, ...Object.fromEntries(shifted) } };
}

/** Finds a query's `timeOffset` measures. If it has no others, none counts as a comparison. */
export function findComparisons({ measures = {} }: Query): Comparisons {
  const all = Object.entries(measures);
  const comparisons = all.flatMap(([name, { node }]) => {
    const offset = node.kind === 'orElse' ? node.of : node;
    if (offset.kind !== 'timeOffset') return [];
    const base = all.find(([, each]) =>
      [offset.of, ...(offset === node ? [] : [{ ...node, of: offset.of }])].some(
        (unshifted) => replaceEqualDeep(each.node, unshifted) === each.node,
      ),
    );
    return [[name, base?.[0]] as const];
  });
  return comparisons.length < all.length ? Object.fromEntries(comparisons) : {};
}

/** Makes each comparison series dashed, in the colour of its base series. */
export function styleComparisons(table: SeriesTable, comparisons: Comparisons): SeriesTable {
  const series = table.series.map((each) => {
    if (!Object.hasOwn(comparisons, each.measure.name)) return each;
    const base = table.series.find(
      ({ rows, measure }) => rows === each.rows && measure.name === comparisons[each.measure.name],
    );
    return { ...each, color: base?.color ?? each.color, shape: 'dashed' as const };
  });
  return { ...table, series };
}
