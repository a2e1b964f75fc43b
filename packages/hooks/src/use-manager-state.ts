import type { ManagerState, StoredFilter } from '@imkit/manager';
import { useMemo, useSyncExternalStore } from 'react';
import { useInteractionManager } from './context';

/** The return value of `useHistory`. */
export interface UseHistoryResult extends Pick<ManagerState, 'canUndo' | 'canRedo'> {
  readonly undo: () => Promise<void>;
  readonly redo: () => Promise<void>;
}

function useManagerState<Key extends keyof ManagerState>(key: Key): ManagerState[Key] {
  const manager = useInteractionManager();
  const read = (): ManagerState[Key] => manager.getState()[key];
  return useSyncExternalStore(manager.subscribe, read, read);
}

/** Returns all stored filters, including disabled ones, and re-renders when they change. */
export function useFilters(): readonly StoredFilter[] {
  return useManagerState('filters');
}

/** Returns the dashboard's branch, or undefined if none is set. */
export function useBranch(): string | undefined {
  return useManagerState('branch');
}

/** Returns `undo` and `redo` for the filters, and whether each is possible. */
export function useHistory(): UseHistoryResult {
  const manager = useInteractionManager();
  const canUndo = useManagerState('canUndo');
  const canRedo = useManagerState('canRedo');
  const actions = useMemo(
    () => ({ undo: () => manager.undo(), redo: () => manager.redo() }),
    [manager],
  );
  return useMemo(() => ({ canUndo, canRedo, ...actions }), [canUndo, canRedo, actions]);
}
