import { queryKey, toFilter, type Query, type Row, type RowFlags } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import type { InteractionManager } from '@imkit/manager';
import { useCallback, useState, useSyncExternalStore } from 'react';
import { useAnswer, type Answer } from '../control/use-answer';

/** A number in another visual. */
export interface BehindOptions {
  /** The visual's id. */
  readonly visual: string;
  /** A row of its result. The default is the marks that are selected, or all if none is. */
  readonly row?: Row | undefined;
  /** The measure whose own filters apply too. The default is the visual's first. */
  readonly measure?: string | undefined;
}

/** The query that lists the rows behind a visual's marks. It waits, with `message`, while that visual does. */
export function useRowsBehind(
  behind: BehindOptions,
): Answer<Query | undefined> & { readonly message: string | undefined } {
  const manager = useInteractionManager();
  const id = behind.visual;
  const state = useSyncExternalStore(
    useCallback((listener: () => void) => manager.watchVisual(id, listener), [manager, id]),
    () => manager.getVisual(id)?.getState(),
    () => undefined,
  );
  const shown = state && [queryKey(state.query), state.status, state.selection];
  const answer = useAnswer(JSON.stringify([behind, shown]), (signal) =>
    rowsBehind(manager, behind, signal),
  );
  // The rows from before a pause must not come back with the table.
  const [isStale, setStale] = useState(false);
  if (isStale !== (answer.isPaused || (isStale && answer.isLoading))) setStale(!isStale);
  return { ...answer, value: isStale ? undefined : answer.value, message: state?.message };
}

async function rowsBehind(
  manager: InteractionManager,
  { visual: id, row, measure }: BehindOptions,
  signal: AbortSignal,
): Promise<Query | undefined> {
  const { clientFilters } = await manager.getFiltersConditions(id);
  const state = manager.getVisual(id)!.getState();
  const { query, status, error } = state;
  if (error) throw error;
  // The table can be on screen while its visual is not. Only the result's columns matter.
  const result = status === 'paused' ? await manager.engine.query(query, { signal }) : state.result;
  if (!result) return undefined;
  const names = result.columns.map(({ name }) => name);
  const whole: Row = Object.assign<Row, RowFlags>({}, { $totals: names });
  const [first] = Object.keys(query.measures ?? {});
  const detail = await manager.engine.detailQuery(query, result, row ?? whole, measure ?? first);
  if (row) return detail;
  const reaching = await manager.getFiltersAppliedToSource(query.source);
  const selected = reaching.filter((filter) => clientFilters.some((own) => own.id === filter.id));
  return { ...detail, filters: [...(detail.filters ?? []), ...selected.map(toFilter)] };
}
