import { ImkitError } from '@imkit/engine';
import type { InteractionManager } from '@imkit/manager';
import { createContext, useContext } from 'react';

/**
 * Provides the manager. Its identity is stable, so a filter change re-renders nothing through it.
 */
export const ManagerContext = createContext<InteractionManager | undefined>(undefined);

/** Returns the manager of the nearest `IMProvider`. It does not re-render when filters change. */
export function useInteractionManager(): InteractionManager {
  const manager = useContext(ManagerContext);
  if (manager) return manager;
  const message =
    'An imkit visual or hook was used outside an IMProvider. Wrap the dashboard in <IMProvider engine={engine}>.';
  throw new ImkitError('MISSING_IM_PROVIDER', message);
}
