import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ImkitError, quote } from '@imkit/engine';

/** Shared by all copies of this module, as after a hot reload. */
const OPEN_FILES = Symbol.for('imkit.datastore.files');

/** A file that no other datastore of this process may open. */
export interface Claim {
  /** Its real path. */
  readonly path: string;
  release(): void;
}

/** DuckDB's lock keeps out only other processes, and two writers in one would corrupt the file. */
export function claimFile(given: string): Claim {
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
  return { path, release: () => open.delete(path) };
}
