import type { DrillState, StoredFilter, Visual, VisualActions } from '@imkit/manager';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { useInteractionManager } from './context';

/** What `useDrill` gives. A visual with no drill path is at level 0 of an empty one. */
export interface UseDrillResult extends DrillState, Pick<VisualActions, 'drillUp'> {}

const NO_DRILL: DrillState = { group: 'group1', level: 0, path: [], breadcrumbs: [], paths: [] };
const NO_FILTERS: readonly StoredFilter[] = [];

function useVisualPart<Part>(id: string, pick: (visual: Visual | undefined) => Part): Part {
  const manager = useInteractionManager();
  const subscribe = useCallback(
    (listener: () => void) => manager.watchVisual(id, listener),
    [manager, id],
  );
  const read = (): Part => pick(manager.getVisual(id));
  return useSyncExternalStore(subscribe, read, read);
}

/** Where the visual with an id is on its drill path, from anywhere in the dashboard. */
export function useDrill(id: string): UseDrillResult {
  const manager = useInteractionManager();
  const drill = useVisualPart(id, (visual) => visual?.getState().drill ?? NO_DRILL);
  const drillUp = useCallback(
    async (level?: number, group?: string) => manager.getVisual(id)?.drillUp(level, group),
    [manager, id],
  );
  return useMemo(() => ({ ...drill, drillUp }), [drill, drillUp]);
}

/** The applied filters that do not reach the visual with an id, so that it can say so. */
export function useIgnoredFilters(id: string): readonly StoredFilter[] {
  return useVisualPart(id, (visual) => {
    const ignored = visual?.getIgnoredFilters();
    return ignored?.length ? ignored : NO_FILTERS;
  });
}
