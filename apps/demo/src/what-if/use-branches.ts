import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { watchHash } from '../hash';
import { provider } from './engine';
import { listBranches, type Branch } from './rest-api';

/** The branch that the others are compared with. */
export const BASE = 'main';

/**
 * The branches, kept up to date with what any tab creates or deletes, and undefined at first. The
 * function loads them at once.
 */
export function useBranches(): [readonly Branch[] | undefined, () => Promise<void>] {
  const [branches, setBranches] = useState<Branch[]>();
  const asked = useRef(0);
  const shown = useRef(0);
  const load = useCallback(async () => {
    const turn = ++asked.current;
    // A failure leaves the list as it is. The stream says when the server is back.
    const listed = await listBranches().catch(() => undefined);
    if (turn < shown.current) return;
    if (listed) shown.current = turn;
    setBranches((before) => listed ?? before ?? []);
  }, []);
  useEffect(() => {
    void load();
    return provider.subscribe?.(() => void load());
  }, [load]);
  return [branches, load];
}

/** The branch that the page's address names, so that a link or a second tab opens the same one. */
export function useBranchInAddress(): string | null {
  return useSyncExternalStore(watchHash, () =>
    new URLSearchParams(location.hash.split('?')[1]).get('branch'),
  );
}

/** The address of the page on a branch. */
export function addressOf(branch: string): string {
  return `#what-if?${new URLSearchParams({ branch })}`;
}
