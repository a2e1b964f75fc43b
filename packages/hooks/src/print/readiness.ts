import type { InteractionManager } from '@imkit/manager';
import { useContext } from 'react';
import { ManagerContext } from '../context';
import { useIsomorphicLayoutEffect } from '../lifecycle';

/** The state of something that a print waits for. `id` is that of its visual, if it knows it. */
interface Readiness {
  readonly manager: InteractionManager | undefined;
  readonly id: string | undefined;
  readonly isLoading: boolean;
  readonly hasFailed: boolean;
}

/** Every visual, card and further query that is on the page. */
export const readiness = /* @__PURE__ */ new Set<Readiness>();

/** Tells `prepareToPrint` whether to wait for this component. */
export function useReadiness(id: string | undefined, isLoading: boolean, hasFailed = false): void {
  const manager = useContext(ManagerContext);
  useIsomorphicLayoutEffect(() => {
    const entry = { manager, id, isLoading, hasFailed };
    readiness.add(entry);
    return () => void readiness.delete(entry);
  }, [manager, id, isLoading, hasFailed]);
}
