import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { subscribeToHash } from '../hash';
import { provider } from './engine';
import { listBranches, type Branch } from './rest-api';

/** The branch that the others are compared with. */
export const BASE = 'main';

/**
 * Returns the branches, undefined until loaded, and a function that reloads them. The list updates
 * when any tab creates or deletes a branch.
 */
export function useBranches(): [readonly Branch[] | undefined, () => Promise<void>] {
  const [branches, setBranches] = useState<Branch[]>();
  const lastRequested = useRef(0);
  const lastApplied = useRef(0);
  const load = useCallback(async () => {
    const requestNumber = ++lastRequested.current;
    // A failure keeps the current list. The subscription triggers a reload when the server is back.
    const listed = await listBranches().catch(() => undefined);
    if (requestNumber < lastApplied.current) return;
    if (listed) lastApplied.current = requestNumber;
    setBranches((before) => listed ?? before ?? []);
  }, []);
  useEffect(() => {
    void load();
    return provider.subscribe?.(() => void load());
  }, [load]);
  return [branches, load];
}

/** The branch that the page's address names, so that a link or a second tab opens the same one. */
export function useBranchInUrl(): string | null {
  return useSyncExternalStore(subscribeToHash, () =>
    new URLSearchParams(location.hash.split('?')[1]).get('branch'),
  );
}

/** The address of the page on a branch. */
export function branchUrl(branch: string): string {
  return `#what-if?${new URLSearchParams({ branch })}`;
}
