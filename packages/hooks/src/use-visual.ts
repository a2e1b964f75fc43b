import type { Query, RowOf } from '@imkit/engine';
import type { Visual, VisualActions, VisualOptions, VisualState } from '@imkit/manager';
import { useMemo, useSyncExternalStore } from 'react';
import { useInteractionManager } from './context';
import { useCommitEffect, useInstance } from './lifecycle';
import { usePresence } from './presence';

/** What `useVisual` takes. */
export interface UseVisualOptions<Q extends Query = Query> extends VisualOptions<Q> {
  /** Whether it waits while it is off screen. The default is the provider's, and that is true. */
  readonly lazy?: boolean | undefined;
}

/** What `useVisual` gives: the visual's state, and functions that stay the same across renders. */
export interface UseVisualResult<Q extends Query = Query>
  extends VisualState<RowOf<Q>>, VisualActions<RowOf<Q>> {
  /** Give it to the visual's element, and no query runs while that is off screen. */
  readonly ref: (element: Element | null) => void;
}

/**
 * Joins a component to the dashboard. Options can be written inline: equal ones cause no query.
 * The component re-renders only when its own data or selection changes.
 */
export function useVisual<const Q extends Query>(given: UseVisualOptions<Q>): UseVisualResult<Q> {
  const { lazy, ...options } = given;
  const manager = useInteractionManager();
  const presence = usePresence(lazy);
  const visual = useInstance([manager, options.id], () => manager.createVisual(options));
  useCommitEffect(() => visual.update(options));
  useCommitEffect(() => {
    const follow = (): void => (presence.isAway() ? visual.pause() : visual.resume());
    const unsubscribe = presence.subscribe(follow);
    follow();
    visual.register();
    return () => {
      unsubscribe();
      visual.unregister();
    };
  }, [visual, presence]);
  const read = useMemo(() => readerOf(visual), [visual]);
  const state = useSyncExternalStore(visual.subscribe, read, read);
  return useMemo(() => {
    const { select, brush, drillUp, prepare, retry } = visual;
    const { ref } = presence;
    return { ...state, select, brush, drillUp, prepare, retry, ref } as UseVisualResult<Q>;
  }, [visual, state, presence]);
}

/** Reads a visual's state, but overlooks each further query that a pause puts off. */
function readerOf(visual: Visual): () => VisualState {
  let seen = visual.getState();
  return () => {
    const state = visual.getState();
    const isSame =
      state.status === 'paused' &&
      (['status', 'staleResult', 'selection', 'drill'] as const).every(
        (key) => state[key] === seen[key],
      );
    return isSame ? seen : (seen = state);
  };
}
