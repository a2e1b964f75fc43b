import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ImkitError, quote } from '@imkit/engine';
import { lockAcrossProcesses } from './process-lock';

/** A global key, so that copies of this module share one set, as they must after a hot reload. */
const OPEN_FILES = Symbol.for('imkit.datastore.files');

/** A lock on a datastore file. */
export interface FileLock {
  /** The file's path, with symbolic links resolved. */
  readonly path: string;
  /** Extends the lock beyond this thread. The file must exist by then. */
  excludeOtherProcesses(): Promise<void>;
  release(): Promise<void>;
}

/**
 * Locks a file within this process. DuckDB's own lock excludes only other processes, and two
 * writers in one process would corrupt the file.
 */
export function lockFile(given: string): FileLock {
  const shared = globalThis as { [OPEN_FILES]?: Set<string> };
  const open = (shared[OPEN_FILES] ??= new Set());
  if (!existsSync(dirname(given))) {
    const message = `The folder of the datastore ${quote(given)} does not exist. Create it first.`;
    throw new ImkitError('INVALID_FILE', message);
  }
  const path = existsSync(given)
    ? realpathSync.native(given)
    : join(realpathSync.native(dirname(given)), basename(given));
  if (open.has(path)) {
    const message = `The datastore ${quote(given)} is already open. Share that one, or close it first.`;
    throw new ImkitError('BUSY', message);
  }
  open.add(path);
  let unlock: (() => Promise<void>) | undefined;
  return {
    path,
    async excludeOtherProcesses() {
      unlock = await lockAcrossProcesses(path);
    },
    async release() {
      await unlock?.();
      open.delete(path);
    },
  };
}
