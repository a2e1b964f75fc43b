import type { EventName, ManagerListener } from '@imkit/manager';
import { useRef } from 'react';
import { useInteractionManager } from './context';
import { useCommitEffect } from './lifecycle';

/** Listens to an event of the manager while mounted. The listener can be inline; the newest is called. */
export function useIMEvent<Name extends EventName>(
  name: Name,
  listener: ManagerListener<Name>,
): void {
  const manager = useInteractionManager();
  const newest = useRef(listener);
  useCommitEffect(() => {
    newest.current = listener;
  });
  useCommitEffect(() => manager.on(name, (event) => newest.current(event)), [manager, name]);
}
