import type { Query, RowOf } from '@imkit/engine';
import type { Visual, VisualActions, VisualOptions, VisualState } from '@imkit/manager';
import { useContext, useMemo, useSyncExternalStore } from 'react';
import { useInteractionManager } from './context';
import { SchedulerContext } from './frame-scheduler';
import { useIsomorphicLayoutEffect, useInstance } from './lifecycle';
import { useReadiness } from './print/readiness';
import { useVisibility } from './visibility';

/** The options of `useVisual`. */
export interface UseVisualOptions<Q extends Query = Query> extends VisualOptions<Q> {
  /**
   * Whether queries are deferred while the element given to `ref` is off screen. The default is the
   * `lazy` of `IMProvider`, which defaults to true.
   */
  readonly lazy?: boolean | undefined;
}

/**
 * The return value of `useVisual`: the visual's state, and actions that are stable across renders.
 */
export interface UseVisualResult<Q extends Query = Query>
  extends VisualState<RowOf<Q>>, VisualActions<RowOf<Q>> {
  /** Attach this to the visual's element to defer queries while it is off screen. */
  readonly ref: (element: Element | null) => void;
}

/**
 * Registers a component as a visual of the dashboard, and returns its state and actions. Options
 * can be inline: equal options cause no new query. The component re-renders only when its own data
 * or selection changes.
 */
export function useVisual<const Q extends Query>(given: UseVisualOptions<Q>): UseVisualResult<Q> {
  const { lazy, ...options } = given;
  const manager = useInteractionManager();
  const visibility = useVisibility(lazy);
  const scheduler = useContext(SchedulerContext);
  const visual = useInstance([manager, options.id], () => manager.createVisual(options));
  // Runs after every render, since `update` ignores equal options.
  useIsomorphicLayoutEffect(() => visual.update(options));
  useIsomorphicLayoutEffect(() => {
    const syncPaused = (): void => (visibility.isOffScreen() ? visual.pause() : visual.resume());
    const unsubscribe = visibility.subscribe(syncPaused);
    syncPaused();
    visual.setScheduler((catchUp) => scheduler?.schedule(visibility.backlog, catchUp) ?? false);
    visual.register();
    return () => {
      unsubscribe();
      visual.unregister();
    };
  }, [visual, visibility, scheduler]);
  const getSnapshot = useMemo(() => createSnapshotGetter(visual), [visual]);
  const state = useSyncExternalStore(visual.subscribe, getSnapshot, getSnapshot);
  useReadiness(options.id, state.status === 'loading', state.status === 'error');
  return useMemo(() => {
    const { select, brush, drillUp, prepare, retry } = visual;
    const { ref } = visibility;
    return { ...state, select, brush, drillUp, prepare, retry, ref } as UseVisualResult<Q>;
  }, [visual, state, visibility]);
}

/**
 * Creates a `getSnapshot` that ignores query changes while paused, to avoid re-renders off screen.
 * It also keeps the last state while the visual is behind a drag, so a skipped step renders nothing.
 */
function createSnapshotGetter(visual: Visual): () => VisualState {
  let snapshot = visual.getState();
  return () => {
    const state = visual.getState();
    if (state.isBehind) return snapshot;
    const isSame =
      state.status === 'paused' &&
      (['status', 'staleResult', 'selection', 'drill'] as const).every(
        (key) => state[key] === snapshot[key],
      );
    return isSame ? snapshot : (snapshot = state);
  };
}
