import type { ManagerState, StoredFilter } from '@imkit/manager';
import { useMemo, useSyncExternalStore } from 'react';
import { useInteractionManager } from './context';

/** What `useHistory` gives. */
export interface UseHistoryResult extends Pick<ManagerState, 'canUndo' | 'canRedo'> {
  readonly undo: () => Promise<void>;
  readonly redo: () => Promise<void>;
}

function useManagerState<Key extends keyof ManagerState>(key: Key): ManagerState[Key] {
  const manager = useInteractionManager();
  const read = (): ManagerState[Key] => manager.getState()[key];
  return useSyncExternalStore(manager.subscribe, read, read);
}

/** The stored filters, the disabled ones too. */
export function useFilters(): readonly StoredFilter[] {
  return useManagerState('filters');
}

/** The branch that the dashboard is on, if one is set. */
export function useBranch(): string | undefined {
  return useManagerState('branch');
}

/** Undo and redo, and whether there is anything for them to do. */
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
