import { isEqual } from '@imkit/manager';
import { useEffect, useLayoutEffect, useState } from 'react';

/** A layout effect, so that a change is drawn in the same frame. React 18 warns of one on a server. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * An object that lives for as long as its key stays equal. `useMemo` makes no such promise, and
 * would take an inline key for a new one.
 */
export function useInstance<Instance>(
  key: unknown,
  create: (previous?: Instance) => Instance,
): Instance {
  const [held, setHeld] = useState(() => ({ key, instance: create() }));
  if (isEqual(held.key, key)) return held.instance;
  const next = { key, instance: create(held.instance) };
  setHeld(next);
  return next.instance;
}
