import { queryKey, toFilter, type Query, type Row, type RowFlags } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import type { InteractionManager } from '@imkit/manager';
import { useCallback, useState, useSyncExternalStore } from 'react';
import { useAsyncQuery, type AsyncQueryState } from '../control/use-async-query';
import { useWithLatestFields } from '../control/use-latest-parts';

/** Identifies the value in another visual whose source rows a `DataTable` lists. */
export interface BehindOptions {
  /** The visual's id. */
  readonly visual: string;
  /**
   * A row of the visual's result. The default is its selected marks, or all marks if none is
   * selected.
   */
  readonly row?: Row | undefined;
  /**
   * The name of the measure whose filters also apply. The default is the visual's first measure.
   */
  readonly measure?: string | undefined;
}

/**
 * Builds the detail query for the source rows of a visual's marks. While that visual is waiting for
 * a filter, there is no query and `message` is the visual's message.
 */
export function useDetailQuery(
  behind: BehindOptions,
): AsyncQueryState<Query | undefined> & { readonly message: string | undefined } {
  const manager = useInteractionManager();
  const id = behind.visual;
  const state = useSyncExternalStore(
    useCallback((listener: () => void) => manager.watchVisual(id, listener), [manager, id]),
    () => manager.getVisual(id)?.getState(),
    () => undefined,
  );
  const visualKey = state && [queryKey(state.query), state.status, state.selection];
  const sources = state ? [state.query.source] : [];
  const queryState = useAsyncQuery(sources, JSON.stringify([behind, visualKey]), (signal) =>
    buildDetailQuery(manager, behind, signal),
  );
  // Hides the old query from a pause until the refetch ends, so that stale rows do not show when
  // the table scrolls back into view.
  const [isStale, setStale] = useState(false);
  if (isStale !== (queryState.isPaused || (isStale && queryState.isLoading))) setStale(!isStale);
  const value = useWithLatestFields(id, isStale ? undefined : queryState.value);
  return { ...queryState, value, message: state?.message };
}

async function buildDetailQuery(
  manager: InteractionManager,
  { visual: id, row, measure }: BehindOptions,
  signal: AbortSignal,
): Promise<Query | undefined> {
  const { clientFilters } = await manager.getFiltersConditions(id);
  const state = manager.getVisual(id)!.getState();
  const { query, status, error } = state;
  if (error) throw error;
  // The table can be on screen while its visual is paused off screen. The query is then run here,
  // for its result's columns.
  const result = status === 'paused' ? await manager.engine.query(query, { signal }) : state.result;
  if (!result) return undefined;
  const names = result.columns.map(({ name }) => name);
  const grandTotalRow: Row = Object.assign<Row, RowFlags>({}, { $totals: names });
  const [first] = Object.keys(query.measures ?? {});
  const detail = await manager.engine.detailQuery(
    query,
    result,
    row ?? grandTotalRow,
    measure ?? first,
  );
  if (row) return detail;
  const applied = await manager.getFiltersAppliedToSource(query.source);
  const selected = applied.filter((filter) => clientFilters.some((own) => own.id === filter.id));
  return { ...detail, filters: [...(detail.filters ?? []), ...selected.map(toFilter)] };
}
