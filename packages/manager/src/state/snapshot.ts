import { FIELD_TYPES, isRange, parseTime, quote, toFilter } from '@imkit/engine';
import type { FilterNotice } from '../change/events';
import { resolveFilter, storeFilter } from '../filter/resolve-filter';
import { upsert, type Filters, type NewFilter, type StoredFilter } from '../filter/stored-filter';
import { isList, isRecord } from '../plain-data';
import { PendingSource, toError, type Sources } from '../sources';

/** The version of the snapshot and link formats. */
export const VERSION = 1;

/** A filter as a snapshot has it. Its label and type let it be shown before its source is known. */
export type SavedFilter = NewFilter & Partial<Pick<StoredFilter, 'type'>>;

/** The state of a dashboard as plain JSON. Drill levels and selections follow from the filters. */
export interface Snapshot {
  readonly version: number;
  readonly filters: readonly SavedFilter[];
}

/** What could be read of a snapshot or link. With no `filters`, none of it could. */
export interface Reading {
  readonly filters?: readonly SavedFilter[];
  readonly notices: readonly FilterNotice[];
}

/** Saves filters, without what can be worked out again. */
export function toSnapshot(filters: Filters): Snapshot {
  return {
    version: VERSION,
    filters: filters.map(({ source, type, sender, disabled, ...filter }) => ({
      ...toFilter(filter),
      source,
      type,
      ...(sender !== undefined && { sender }),
      ...(disabled && { disabled }),
    })),
  };
}

/** A notice about saved state that cannot be used. */
export function invalid(message: string): FilterNotice {
  return { reason: 'invalid', message };
}

/** Reads a snapshot from anywhere, and keeps the filters that are of the right shape. */
export function readSnapshot(input: unknown): Reading {
  if (!isRecord(input) || typeof input['version'] !== 'number' || !isList(input['filters'])) {
    return { notices: [invalid('The saved filters are damaged, and were not restored.')] };
  }
  if (input['version'] !== VERSION) {
    const message = `The saved filters are of version ${quote(input['version'])}, but only version ${VERSION} can be restored.`;
    return { notices: [invalid(message)] };
  }
  const notices: FilterNotice[] = [];
  const filters = input['filters'].flatMap((entry) => {
    try {
      const saved = entry as SavedFilter;
      toFilter(saved);
      return saved;
    } catch (error) {
      notices.push(leftOut(error));
      return [];
    }
  });
  return { filters, notices };
}

/** A saved filter taken at its word, for as long as its source cannot be asked. */
export function unchecked(saved: SavedFilter, sources: Sources): StoredFilter {
  const { field: name, operation, values, ...shown } = toFilter(saved);
  const source = sources.names.find((each) => each === saved.source);
  const isDays = isRange(operation) && parseTime(values[0] ?? null)?.type === 'date';
  const {
    label = shown.label ?? name,
    type = FIELD_TYPES.find((known) => known === saved.type) ?? (isDays ? 'date' : 'string'),
    format,
  } = sources.declared(name, source);
  return storeFilter(saved, source ?? '', { name, label, type, format });
}

/** Checks saved filters against today's sources, and keeps those that still make sense. */
export function checkSaved(
  saved: readonly SavedFilter[],
  sources: Sources,
): { filters: Filters; notices: FilterNotice[] } {
  const notices: FilterNotice[] = [];
  const filters = saved.flatMap((entry) => {
    const source = sources.names.find((name) => name === entry.source);
    try {
      const filter = resolveFilter({ ...entry, source }, sources);
      const problem = sources.whyUnfilterable(filter);
      if (problem === undefined) return filter;
      notices.push(leftOut(problem));
    } catch (error) {
      if (error instanceof PendingSource) throw error;
      // A source that is down now says nothing against the filter.
      const isDown = sources.names.some((name) => sources.failure(name) === error);
      if (isDown) return unchecked(entry, sources);
      notices.push(leftOut(error));
    }
    return [];
  });
  return { filters: filters.reduce<Filters>(upsert, []), notices };
}

function leftOut(error: unknown): FilterNotice {
  return invalid(`A saved filter was left out. ${toError(error).message}`);
}
