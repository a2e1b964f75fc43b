import { isEqual } from '@imkit/manager';
import { useEffect, useLayoutEffect, useState } from 'react';

/**
 * `useLayoutEffect` in a browser, so that a change is drawn in the same frame. On a server it is
 * `useEffect`, because React 18 warns about layout effects there.
 */
export const useIsomorphicLayoutEffect =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Keeps one instance for as long as `key` is deeply equal. `useMemo` may discard its value, and
 * compares by identity, so an inline key would look new on every render.
 */
export function useInstance<Instance>(
  key: unknown,
  create: (previous?: Instance) => Instance,
): Instance {
  const [current, setCurrent] = useState(() => ({ key, instance: create() }));
  if (isEqual(current.key, key)) return current.instance;
  const next = { key, instance: create(current.instance) };
  setCurrent(next);
  return next.instance;
}
