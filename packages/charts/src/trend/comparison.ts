import { ImkitError, quote, timeOffset, toGroups, type Query } from '@imkit/engine';
import type { DashboardText } from '@imkit/frame';
import { replaceEqualDeep } from '@tanstack/query-core';
import type { SeriesTable } from '../axis/series';

/** The measures that show another period, each with the name of the one that it moves, if shown. */
export type Overlays = Readonly<Record<string, string | undefined>>;

/** Adds to each measure its value at an offset along the first group. */
export function withComparison(
  query: Query,
  offset: string | undefined,
  text: DashboardText,
): Query {
  if (offset === undefined) return query;
  const using = toGroups(query.groupBy)[0]?.field;
  if (using === undefined) {
    const message = `A trend cannot compare with ${quote(offset)} along nothing. Give it a groupBy.`;
    throw new ImkitError('INVALID_GROUP', message);
  }
  const moved = Object.entries(query.measures ?? {}).map(
    ([name, measure]) =>
      [
        `${name} (${offset})`,
        timeOffset(measure, { using, offset }).label(
          text.compared(measure.display.label ?? name, offset),
        ),
      ] as const,
  );
  return { ...query, measures: { ...query.measures, ...Object.fromEntries(moved) } };
}

/** Finds a query's `timeOffset` measures. Without any other, there is nothing to lay them over. */
export function overlaysOf({ measures = {} }: Query): Overlays {
  const all = Object.entries(measures);
  const overlays = all.flatMap(([name, { node }]) => {
    if (node.kind !== 'timeOffset') return [];
    const base = all.find(([, each]) => replaceEqualDeep(each.node, node.of) === each.node);
    return [[name, base?.[0]] as const];
  });
  return overlays.length < all.length ? Object.fromEntries(overlays) : {};
}

/** Dashes the series of other periods, in the colour of the series that they are set against. */
export function withOverlays(table: SeriesTable, overlays: Overlays): SeriesTable {
  const series = table.series.map((each) => {
    if (!Object.hasOwn(overlays, each.measure.name)) return each;
    const base = table.series.find(
      ({ rows, measure }) => rows === each.rows && measure.name === overlays[each.measure.name],
    );
    return { ...each, color: base?.color ?? each.color, shape: 'dashed' as const };
  });
  return { ...table, series };
}
