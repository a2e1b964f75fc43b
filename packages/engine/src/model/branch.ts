import { ImkitError, quote } from '../language/error';
import type { Scan } from '../scan/scan';
import type { Source } from './source';

/** The branch that is read when none is named. Every provider has it. */
export const MAIN = 'main';

/** Refuses a branch that is no name, or that is asked of a source which has none. */
export function checkBranch({ name, hasBranches }: Source, branch: string): void {
  if (typeof branch !== 'string' || branch === '') {
    throw new ImkitError('INVALID_BRANCH', `${quote(branch)} is not a branch. Give its name.`);
  }
  if (hasBranches || branch === MAIN) return;
  const message = `Cannot read the branch ${quote(branch)}: the source ${quote(name)} has no branches. Keep its rows in a datastore.`;
  throw new ImkitError('UNSUPPORTED', message);
}

/** The scan on its source's branch, which holds for the scan's subqueries too. */
export function onBranchOf({ branch }: Source, scan: Scan): Scan {
  return branch === undefined ? scan : { ...scan, branch };
}
