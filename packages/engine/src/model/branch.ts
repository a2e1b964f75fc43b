import { ImkitError, quote } from '../language/error';
import type { Scan } from '../scan/scan';
import type { Source } from './source';

/** The branch that is read when none is named. Every provider has it. */
export const MAIN = 'main';

/** Throws unless `branch` is a non-empty string, and is `main` if the source has no branches. */
export function checkBranch({ name, hasBranches }: Source, branch: string): void {
  if (typeof branch !== 'string' || branch === '') {
    throw new ImkitError('INVALID_BRANCH', `${quote(branch)} is not a branch. Give its name.`);
  }
  if (hasBranches || branch === MAIN) return;
  const message = `Cannot read the branch ${quote(branch)}: the source ${quote(name)} has no branches. Keep its rows in a datastore.`;
  throw new ImkitError('UNSUPPORTED', message);
}

/** Sets a scan's branch to its source's. The branch also applies to the scan's subqueries. */
export function withSourceBranch({ branch }: Source, scan: Scan): Scan {
  return branch === undefined ? scan : { ...scan, branch };
}
