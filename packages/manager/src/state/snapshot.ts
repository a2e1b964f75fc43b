import { quote, toFilter } from '@imkit/engine';
import type { FilterNotice } from '../change/events';
import { resolveFilter, toUnvalidatedFilter } from '../filter/resolve-filter';
import { upsert, type Filters, type NewFilter, type StoredFilter } from '../filter/stored-filter';
import { isList, isRecord } from '../plain-data';
import { PendingSourceError, toError, type SourceResolver } from '../source-resolver';

/** The version of the snapshot format, and of a link that is not compressed. */
export const VERSION = 1;

/** A filter in a snapshot. Its label and type let it be shown before its source is described. */
export type SavedFilter = NewFilter & Partial<Pick<StoredFilter, 'type'>>;

/** A dashboard's state as plain JSON. Drill levels and selections are derived from the filters. */
export interface Snapshot {
  readonly version: number;
  readonly filters: readonly SavedFilter[];
}

/** A parsed snapshot or link. `filters` is undefined if none of it could be parsed. */
export interface ParsedSnapshot {
  readonly filters?: readonly SavedFilter[];
  readonly notices: readonly FilterNotice[];
}

/** Builds a snapshot of filters, omitting the properties that can be derived again. */
export function toSnapshot(filters: Filters): Snapshot {
  return {
    version: VERSION,
    filters: filters.map(({ source, type, sender, disabled, disabledWithParent, ...filter }) => ({
      ...toFilter(filter),
      source,
      type,
      ...(sender !== undefined && { sender }),
      ...(disabled && { disabled }),
      ...(disabledWithParent && { disabledWithParent }),
    })),
  };
}

/** A notice about saved state that cannot be used. */
export function invalidNotice(message: string): FilterNotice {
  return { reason: 'invalid', message };
}

/** Parses an untrusted snapshot, and keeps the filters that are well formed. */
export function parseSnapshot(input: unknown): ParsedSnapshot {
  if (!isRecord(input) || typeof input['version'] !== 'number' || !isList(input['filters'])) {
    return { notices: [invalidNotice('The saved filters are damaged, and were not restored.')] };
  }
  if (input['version'] !== VERSION) {
    const message = `The saved filters are of version ${quote(input['version'])}, but only version ${VERSION} can be restored.`;
    return { notices: [invalidNotice(message)] };
  }
  const notices: FilterNotice[] = [];
  const filters = input['filters'].flatMap((entry) => {
    try {
      const saved = entry as SavedFilter;
      toFilter(saved);
      return saved;
    } catch (error) {
      notices.push(skippedNotice(error));
      return [];
    }
  });
  return { filters, notices };
}

/** Validates saved filters against the current sources, and keeps the valid ones. */
export function validateSaved(
  saved: readonly SavedFilter[],
  sources: SourceResolver,
): { filters: Filters; notices: FilterNotice[] } {
  const notices: FilterNotice[] = [];
  const filters = saved.flatMap((entry) => {
    const source = sources.names.find((name) => name === entry.source);
    try {
      const filter = resolveFilter({ ...entry, source }, sources);
      const problem = sources.whyUnfilterable(filter);
      if (problem === undefined) return filter;
      notices.push(skippedNotice(problem));
    } catch (error) {
      if (error instanceof PendingSourceError) throw error;
      // A source that failed to load does not make the filter invalid, so the filter is kept.
      const isSourceFailure = sources.names.some((name) => sources.failure(name) === error);
      if (isSourceFailure) return toUnvalidatedFilter(entry, sources);
      notices.push(skippedNotice(error));
    }
    return [];
  });
  return { filters: filters.reduce<Filters>(upsert, []), notices };
}

/** A notice about a filter that does not fit its source. */
export function skippedNotice(error: unknown): FilterNotice {
  return invalidNotice(`A saved filter was left out. ${toError(error).message}`);
}
