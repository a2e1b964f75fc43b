import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Filters } from '../filter/stored-filter';
import { isEqual } from '../plain-data';

/** The filters and their history. */
export interface FilterState {
  /** What is stored, and shown in the filter bar. */
  readonly filters: Filters;
  /** What the visuals were given. It lags behind `filters` after a debounced removal. */
  readonly applied: Filters;
  /** The filters after the last whole step. It lags behind `applied` during a drag. */
  readonly settled: Filters;
  /** The id of the visual being dragged on. */
  readonly dragger: string | undefined;
  readonly past: readonly Filters[];
  readonly future: readonly Filters[];
  /** Whether `settled` came from the address bar, and so need not be written there. */
  readonly isFromUrl: boolean;
  /** How many sets of first filters are being checked. Visuals wait for them. */
  readonly opening: number;
}

/** The store of a manager's filters. */
export type FilterStore = StoreApi<FilterState>;

/** How a change enters the history. */
export interface Mode {
  readonly kind: 'step' | 'apply' | 'drag' | 'release' | 'debounce' | 'undo' | 'redo' | 'url';
  /** The visual that a drag is on. */
  readonly sender?: string;
  /** What else the change does, unless a listener stops it. */
  readonly onApproved?: () => void;
}

const MAX_STEPS = 100;

/** Creates a store with no filters. */
export function createFilterStore(): FilterStore {
  const none: Filters = [];
  return createStore<FilterState>(() => ({
    filters: none,
    applied: none,
    settled: none,
    dragger: undefined,
    past: [],
    future: [],
    isFromUrl: false,
    opening: 0,
  }));
}

/** The filters that undo would bring back. An unfinished step is undone first. */
export function undoTarget(state: FilterState): Filters | undefined {
  return isUnfinished(state) ? state.settled : state.past.at(-1);
}

/** The filters that redo would bring back. */
export function redoTarget(state: FilterState): Filters | undefined {
  return isUnfinished(state) ? undefined : state.future.at(-1);
}

/** The state after a change. */
export function advance(state: FilterState, filters: Filters, { kind, sender }: Mode): FilterState {
  if (kind === 'debounce') return { ...state, filters };
  if (kind === 'drag') return { ...state, filters, applied: filters, dragger: sender };
  const { past, future, settled } = state;
  const next = {
    ...state,
    filters,
    applied: filters,
    settled: filters,
    dragger: undefined,
    isFromUrl: kind === 'url',
  };
  if (kind === 'undo') {
    return isUnfinished(state)
      ? { ...next, future: [state.filters] }
      : { ...next, past: past.slice(0, -1), future: [...future, settled] };
  }
  if (kind === 'redo') return { ...next, past: [...past, settled], future: future.slice(0, -1) };
  if (isEqual(settled, filters)) return { ...next, settled };
  return { ...next, past: [...past, settled].slice(-MAX_STEPS), future: [] };
}

function isUnfinished({ filters, settled, opening }: FilterState): boolean {
  return opening === 0 && !isEqual(filters, settled);
}
