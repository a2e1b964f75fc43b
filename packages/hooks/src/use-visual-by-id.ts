import type { DrillState, StoredFilter, Visual, VisualActions } from '@imkit/manager';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { useInteractionManager } from './context';

/** The return value of `useDrill`. With no drill path, `level` is 0 and `path` is empty. */
export interface UseDrillResult extends DrillState, Pick<VisualActions, 'drillUp'> {}

const NO_DRILL: DrillState = { group: 'group1', level: 0, path: [], breadcrumbs: [], paths: [] };
const NO_FILTERS: readonly StoredFilter[] = [];

function useVisualSelector<Selected>(
  id: string,
  selector: (visual: Visual | undefined) => Selected,
): Selected {
  const manager = useInteractionManager();
  const subscribe = useCallback(
    (listener: () => void) => manager.watchVisual(id, listener),
    [manager, id],
  );
  const read = (): Selected => selector(manager.getVisual(id));
  return useSyncExternalStore(subscribe, read, read);
}

/** Returns a visual's drill position and `drillUp`. It works anywhere inside the `IMProvider`. */
export function useDrill(id: string): UseDrillResult {
  const manager = useInteractionManager();
  const drill = useVisualSelector(id, (visual) => visual?.getState().drill ?? NO_DRILL);
  const drillUp = useCallback(
    async (level?: number, group?: string) => manager.getVisual(id)?.drillUp(level, group),
    [manager, id],
  );
  return useMemo(() => ({ ...drill, drillUp }), [drill, drillUp]);
}

/** Returns the enabled filters that do not affect a visual, for example to show a hint. */
export function useIgnoredFilters(id: string): readonly StoredFilter[] {
  return useVisualSelector(id, (visual) => {
    const ignored = visual?.getIgnoredFilters();
    return ignored?.length ? ignored : NO_FILTERS;
  });
}
