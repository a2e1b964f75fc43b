import type { InteractionManager, UrlAdapter, UrlConnection, UrlOptions } from '@imkit/manager';
import { useEffect, useRef } from 'react';
import { useIsomorphicLayoutEffect } from './lifecycle';

/** Syncs a manager with the address. The adapter can be inline: the latest render's is used. */
export function useUrlSync(manager: InteractionManager, options: UrlOptions | undefined): void {
  const { param, history, adapter } = options ?? {};
  const latest = useRef(adapter);
  const connection = useRef<UrlConnection>(undefined);
  useIsomorphicLayoutEffect(() => {
    latest.current = adapter ?? latest.current;
  });
  // Not a layout effect: a router above may not be ready to navigate until its own have run.
  useEffect(() => connection.current?.check());

  const isSynced = options !== undefined;
  const hasAdapter = adapter !== undefined;
  const tellsDirection = adapter?.isBackOrForward !== undefined;
  useIsomorphicLayoutEffect(() => {
    if (!isSynced) return;
    const forwarding: UrlAdapter = {
      read: () => latest.current!.read(),
      write: (search, how) => latest.current!.write(search, how),
      subscribe: (listener) => latest.current!.subscribe?.(listener) ?? (() => undefined),
      isBackOrForward: tellsDirection
        ? () => latest.current!.isBackOrForward?.() ?? false
        : undefined,
    };
    const started = manager.connectUrl({
      param,
      history,
      adapter: hasAdapter ? forwarding : undefined,
    });
    connection.current = started;
    return started.leave;
  }, [manager, isSynced, param, history, hasAdapter, tellsDirection]);
}
