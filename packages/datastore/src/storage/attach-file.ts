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
import { DATABASE } from './store-table';

/**
 * Part of the file format. Without it, a newer DuckDB could write a file that an older one cannot
 * read.
 */
const STORAGE_OPTION = "STORAGE_VERSION 'v1.4.0'";
/** The path suffixes of a database file and of its write-ahead log. */
const SUFFIXES = ['', '.wal'];

/**
 * Attaches a file for writing, after a read-only check that it is a datastore with a compatible
 * schema.
 */
export async function attachFile(
  session: Session,
  path: string,
  stores: readonly StoreSchema[],
): Promise<void> {
  if (existsSync(path)) checkCatalog(await inspect(session, path), stores);
  else await createFile(session, path);
  const hasCrashed = existsSync(`${path}.wal`);
  // If recovery fails, the log must remain, so that the next open knows to recover again.
  await session.run('PRAGMA disable_checkpoint_on_shutdown');
  await attach(session, path, STORAGE_OPTION);
  if (hasCrashed) await dropIndexes(session);
  await session.run('PRAGMA enable_checkpoint_on_shutdown');
  await restoreIndexes(session, await readCatalog(session, path));
}

/** Releases the file now. Closing alone would hold it until every result is garbage collected. */
export async function detach(session: Session): Promise<void> {
  await session.run(`DETACH DATABASE IF EXISTS ${DATABASE}`);
}

/** Reads a file's catalog, including changes in its log, without modifying the file or the log. */
async function inspect(session: Session, path: string): Promise<Catalog> {
  const read = (): Promise<Catalog> => readCatalog(session, path).finally(() => detach(session));
  try {
    await attach(session, path, 'READ_ONLY');
  } catch (error) {
    if (!errorSummary(error).includes('replaying WAL')) throw error;
    // Replaying the creation of an index needs write access, so replay the log on a copy.
    const copy = `${path}.${randomUUID()}.copy`;
    try {
      for (const suffix of SUFFIXES)
        await copyFile(path + suffix, copy + suffix, constants.COPYFILE_FICLONE);
      await attach(session, copy, 'READ_WRITE').catch(() => Promise.reject(error as Error));
      return await read();
    } finally {
      for (const suffix of SUFFIXES) await rm(copy + suffix, { force: true });
    }
  }
  return read();
}

/** Builds the file under a temporary name, so that a crash cannot leave a partial one at `path`. */
async function createFile(session: Session, path: string): Promise<void> {
  if (existsSync(`${path}.wal`)) {
    const message = `There is a log ${quote(`${path}.wal`)} without its database. Put the database back, or move the log away.`;
    throw new ImkitError('INVALID_FILE', message);
  }
  const draft = `${path}.${randomUUID()}.new`;
  try {
    await attach(session, draft, STORAGE_OPTION);
    await session.atomically(() => createCatalog(session));
    await detach(session);
    // Unlike a rename, a hard link cannot overwrite a file that another process has just created.
    // Not every file system has hard links, though.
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
