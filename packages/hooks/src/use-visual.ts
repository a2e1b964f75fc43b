import type { Query, RowOf } from '@imkit/engine';
import type { VisualActions, VisualOptions, VisualState } from '@imkit/manager';
import { useMemo, useSyncExternalStore } from 'react';
import { useInteractionManager } from './context';
import { useCommitEffect, useInstance } from './lifecycle';

/** What `useVisual` gives: the visual's state, and functions that stay the same across renders. */
export type UseVisualResult<Q extends Query = Query> = VisualState<RowOf<Q>> &
  VisualActions<RowOf<Q>>;

/**
 * Joins a component to the dashboard. Options can be written inline: equal ones cause no query.
 * The component re-renders only when its own data or selection changes.
 */
export function useVisual<const Q extends Query>(options: VisualOptions<Q>): UseVisualResult<Q> {
  const manager = useInteractionManager();
  const visual = useInstance([manager, options.id], () => manager.createVisual(options));
  useCommitEffect(() => visual.update(options));
  useCommitEffect(() => {
    visual.register();
    return visual.unregister;
  }, [visual]);
  const state = useSyncExternalStore(visual.subscribe, visual.getState, visual.getState);
  return useMemo(() => {
    const { select, brush, drillUp, prepare, retry } = visual;
    return { ...state, select, brush, drillUp, prepare, retry } as UseVisualResult<Q>;
  }, [visual, state]);
}
