import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Filters } from '../filter/stored-filter';
import { isEqual } from '../plain-data';

/** The filters and their history. */
export interface FilterStoreState {
  /** The stored filters, which the filter bar shows. */
  readonly filters: Filters;
  /** The filters that visuals use. They lag behind `filters` after a debounced removal. */
  readonly applied: Filters;
  /** The filters after the last completed undo step. They lag behind `applied` during a drag. */
  readonly settled: Filters;
  /** The id of the visual whose brush or slider is being dragged. */
  readonly draggedVisualId: string | undefined;
  readonly past: readonly Filters[];
  readonly future: readonly Filters[];
  /** Whether `settled` came from the address bar, and so need not be written there. */
  readonly isFromUrl: boolean;
  /** How many sets of initial filters are still being validated. Visuals wait until it is 0. */
  readonly pendingInitializations: number;
}

/** The filters after the last step, and the steps before and after it. */
export type FilterHistory = Pick<FilterStoreState, 'settled' | 'past' | 'future'>;

/** The store of a manager's filters. */
export type FilterStore = StoreApi<FilterStoreState>;

/** The kind of a change, which decides how it is applied and recorded in the undo history. */
export interface ChangeMode {
  readonly kind: 'step' | 'apply' | 'drag' | 'release' | 'debounce' | 'undo' | 'redo' | 'url';
  /** The id of the visual being dragged. */
  readonly sender?: string;
  /** Called before the change is stored, unless a listener cancels it. */
  readonly onApproved?: () => void;
}

const MAX_STEPS = 100;

/** Creates a store with no filters. */
export function createFilterStore(): FilterStore {
  const none: Filters = [];
  return createStore<FilterStoreState>(() => ({
    filters: none,
    applied: none,
    settled: none,
    draggedVisualId: undefined,
    past: [],
    future: [],
    isFromUrl: false,
    pendingInitializations: 0,
  }));
}

/** The filters that undo would restore. An unfinished drag or debounced removal is undone first. */
export function undoTarget(state: FilterStoreState): Filters | undefined {
  return isUnfinished(state) ? state.settled : state.past.at(-1);
}

/** The filters that redo would restore. */
export function redoTarget(state: FilterStoreState): Filters | undefined {
  return isUnfinished(state) ? undefined : state.future.at(-1);
}

/** The state after a change. */
export function nextState(
  state: FilterStoreState,
  filters: Filters,
  { kind, sender }: ChangeMode,
): FilterStoreState {
  if (kind === 'debounce') return { ...state, filters };
  if (kind === 'drag') return { ...state, filters, applied: filters, draggedVisualId: sender };
  const { past, future, settled } = state;
  const next = {
    ...state,
    filters,
    applied: filters,
    settled: filters,
    draggedVisualId: undefined,
    isFromUrl: kind === 'url',
  };
  // If the restrictions refuse all of an undo or a redo, its step is dropped and leaves no way back.
  const left = isEqual(state.filters, filters) ? [] : [state.filters];
  if (kind === 'undo') {
    return isUnfinished(state)
      ? { ...next, future: left }
      : { ...next, past: past.slice(0, -1), future: [...future, ...left] };
  }
  if (kind === 'redo') return { ...next, past: [...past, ...left], future: future.slice(0, -1) };
  if (isEqual(settled, filters)) return { ...next, settled };
  return { ...next, past: [...past, settled].slice(-MAX_STEPS), future: [] };
}

function isUnfinished({ filters, settled, pendingInitializations }: FilterStoreState): boolean {
  return pendingInitializations === 0 && !isEqual(filters, settled);
}
