import { randomUUID } from 'node:crypto';
import { constants, existsSync } from 'node:fs';
import { copyFile, link, rename, rm } from 'node:fs/promises';
import { ImkitError, quote } from '@imkit/engine';
import { errorSummary } from '@imkit/sql';
import type { StoreSchema } from '../schema/schema';
import { createCatalog, readCatalog, type Catalog } from './catalog';
import { checkCatalog } from './migrate';
import { dropIndexes, restoreIndexes } from './restore-indexes';
import type { Session } from './session';
import { DATABASE } from './table';

/** Part of the file format. Without it, a later DuckDB would write what an earlier cannot read. */
const STORAGE = "STORAGE_VERSION 'v1.4.0'";
/** What follows a path in the names of a database and of its log. */
const ENDS = ['', '.wal'];

/** Attaches a file for writing, but only after reading has shown that it is ours and fits. */
export async function attachFile(
  session: Session,
  path: string,
  stores: readonly StoreSchema[],
): Promise<void> {
  if (existsSync(path)) checkCatalog(await inspect(session, path), stores);
  else await createFile(session, path);
  const hasCrashed = existsSync(`${path}.wal`);
  // If recovery fails, the log must stay, to show that it is still needed.
  await session.run('PRAGMA disable_checkpoint_on_shutdown');
  await attach(session, path, STORAGE);
  if (hasCrashed) await dropIndexes(session);
  await session.run('PRAGMA enable_checkpoint_on_shutdown');
  await restoreIndexes(session, await readCatalog(session, path));
}

/** Lets go of the file now. Closing would wait until every result has been collected as garbage. */
export async function detach(session: Session): Promise<void> {
  await session.run(`DETACH DATABASE IF EXISTS ${DATABASE}`);
}

/** Reads a file's catalog, as its log leaves it, and changes neither. */
async function inspect(session: Session, path: string): Promise<Catalog> {
  const read = (): Promise<Catalog> => readCatalog(session, path).finally(() => detach(session));
  try {
    await attach(session, path, 'READ_ONLY');
  } catch (error) {
    if (!errorSummary(error).includes('replaying WAL')) throw error;
    // DuckDB has to write to replay the creation of an index, so it gets a copy to write to.
    const copy = `${path}.${randomUUID()}.copy`;
    try {
      for (const end of ENDS) await copyFile(path + end, copy + end, constants.COPYFILE_FICLONE);
      await attach(session, copy, 'READ_WRITE').catch(() => Promise.reject(error as Error));
      return await read();
    } finally {
      for (const end of ENDS) await rm(copy + end, { force: true });
    }
  }
  return read();
}

/** The file takes its name only when it is whole, so that a crash leaves none that is refused. */
async function createFile(session: Session, path: string): Promise<void> {
  if (existsSync(`${path}.wal`)) {
    const message = `There is a log ${quote(`${path}.wal`)} without its database. Put the database back, or move the log away.`;
    throw new ImkitError('INVALID_FILE', message);
  }
  const draft = `${path}.${randomUUID()}.new`;
  try {
    await attach(session, draft, STORAGE);
    await session.atomically(() => createCatalog(session));
    await detach(session);
    // A link never replaces a file that another process has just made, but not all disks have links.
    await link(draft, path).catch(() => (existsSync(path) ? undefined : rename(draft, path)));
  } finally {
    await rm(draft, { force: true });
  }
}

async function attach(session: Session, path: string, option: string): Promise<void> {
  const quoted = `'${path.replaceAll("'", "''")}'`;
  try {
    await session.connection.run(`ATTACH ${quoted} AS ${DATABASE} (TYPE duckdb, ${option})`);
  } catch (cause) {
    const reason = errorSummary(cause);
    if (/Could not set lock|already open in/.test(reason)) {
      const message = `The datastore ${quote(path)} is open in another process. Close it there first.`;
      throw new ImkitError('BUSY', message, { cause });
    }
    const message = `Cannot open ${quote(path)} as a datastore, and left it as it is: ${reason}`;
    throw new ImkitError('INVALID_FILE', message, { cause });
  }
}
