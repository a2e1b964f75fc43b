import type { EventName, ManagerListener } from '@imkit/manager';
import { useRef } from 'react';
import { useInteractionManager } from './context';
import { useIsomorphicLayoutEffect } from './lifecycle';

/**
 * Subscribes to a manager event while the component is mounted. The listener can be inline: the one
 * from the latest render is called.
 */
export function useIMEvent<Name extends EventName>(
  name: Name,
  listener: ManagerListener<Name>,
): void {
  const manager = useInteractionManager();
  const latestListener = useRef(listener);
  useIsomorphicLayoutEffect(() => {
    latestListener.current = listener;
  });
  useIsomorphicLayoutEffect(
    () => manager.on(name, (event) => latestListener.current(event)),
    [manager, name],
  );
}
