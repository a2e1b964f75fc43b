import { useEffect, useState, useSyncExternalStore } from 'react';
import { watchHash } from '../hash';
import { provider } from './engine';
import { listBranches, type Branch } from './rest-api';

/** The branch that the others are compared with. */
export const BASE = 'main';

/** The branches, kept up to date with what any tab creates or deletes. Undefined at first. */
export function useBranches(): readonly Branch[] | undefined {
  const [branches, setBranches] = useState<Branch[]>();
  useEffect(() => {
    let latest: object | undefined;
    function load(): void {
      const own = (latest = {});
      // A failure leaves the list as it is. The stream says when the server is back.
      listBranches().then(
        (listed) => own === latest && setBranches(listed),
        () => setBranches((before) => before ?? []),
      );
    }
    load();
    const stop = provider.subscribe?.(load);
    return () => {
      latest = undefined;
      stop?.();
    };
  }, []);
  return branches;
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
