import { bindFilter, keyOf, type Query, type Source } from '@imkit/engine';
import { boundSourceOf } from '../filter/base-filter';
import { mapToSource } from '../filter/cross-source';
import { enabled, isBound, isPick, type Filters, type StoredFilter } from '../filter/stored-filter';
import type { SourceResolver } from '../source-resolver';
import type { ParsedPath } from './parse-paths';

/** The drill paths of a dashboard, and the queries of those of their visuals that are mounted. */
export interface DrillPaths {
  pathsOf(id: string): readonly ParsedPath[];
  queryOf(id: string): Query | undefined;
}

/**
 * The filters that a visual sent from a level of its drill path, and that a change leaves below a
 * level whose selection is no longer the same.
 */
export function staleFilters(
  before: Filters,
  after: Filters,
  drill: DrillPaths,
  sources: SourceResolver,
): Filters {
  return after.filter((filter) => {
    const { sender } = filter;
    if (sender === undefined || !before.includes(filter)) return false;
    return drill.pathsOf(sender).some(({ levels }) => {
      const depth = levels.findIndex(({ field }) => field === filter.field);
      return levels.slice(0, Math.max(0, depth)).some(({ field }) => {
        const source = sourceWith(field, filter, drill.queryOf(sender), sources);
        return (
          source !== undefined &&
          selectionKey(before, field, source, sources) !==
            selectionKey(after, field, source, sources)
        );
      });
    });
  });
}

/** The source of a level. The visual may be unmounted, or have switched source on the way down. */
function sourceWith(
  field: string,
  sent: StoredFilter,
  query: Query | undefined,
  sources: SourceResolver,
): Source | undefined {
  return [
    query && sources.peek(query.source),
    boundSourceOf(sent),
    ...sources.names.map((name) => sources.peek(name)),
  ].find((source) => source?.fields.has(field));
}

/** Identifies what the filters select at a level, however they spell it. */
function selectionKey(
  filters: Filters,
  field: string,
  source: Source,
  { calendar }: SourceResolver,
): string {
  const onField = enabled(filters)
    .flatMap((filter) => mapToSource(filter, source, calendar) ?? [])
    .filter((filter) => filter.field === field);
  const picks = onField.filter(isPick);
  const bounds = onField.filter(isBound).sort((a, b) => a.operation.localeCompare(b.operation));
  return keyOf(bindFilter({ and: picks.length > 0 ? picks : bounds }, source, calendar));
}
