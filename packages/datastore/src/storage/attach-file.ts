import { randomUUID } from 'node:crypto';
import { constants, existsSync } from 'node:fs';
import { copyFile, link, rename, rm } from 'node:fs/promises';
import { ImkitError, quote } from '@imkit/engine';
import { errorSummary } from '@imkit/sql';
import type { StoreSchema } from '../schema/schema';
import { createCatalog, readCatalog, type Catalog } from './catalog';
import { checkCatalog } from './migrate';
import { busyError } from './process-lock';
import type { Session } from './session';
import { DATABASE } from './store-table';

/**
 * Part of the file format. Without it, a newer DuckDB could write a file that an older one cannot
 * read.
 */
const STORAGE_OPTION = "STORAGE_VERSION 'v1.4.0'";
/** The path suffixes of a database file and of its write-ahead log. */
export const SUFFIXES = ['', '.wal'];

/** Throws unless a file is a datastore with a compatible schema. It changes nothing. */
export async function checkFile(
  session: Session,
  path: string,
  stores: readonly StoreSchema[],
): Promise<void> {
  checkCatalog(await inspect(session, path), stores);
}

/** Attaches a file for writing, which replays its log. */
export function attachFile(session: Session, path: string): Promise<void> {
  return attach(session, path, STORAGE_OPTION);
}

/** The statement that attaches a file under a name. A missing file is created. */
export function attachSql(path: string, name: string, option = STORAGE_OPTION): string {
  return `ATTACH '${path.replaceAll("'", "''")}' AS ${name} (TYPE duckdb, ${option})`;
}

/** Releases the file now. Closing alone would hold it until every result is garbage collected. */
export async function detach(session: Session, name = DATABASE): Promise<void> {
  await session.run(`DETACH DATABASE IF EXISTS ${name}`);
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
export async function createFile(session: Session, path: string): Promise<void> {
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
    for (const suffix of SUFFIXES) await rm(draft + suffix, { force: true });
  }
}

async function attach(session: Session, path: string, option: string): Promise<void> {
  try {
    await session.connection.run(attachSql(path, DATABASE, option));
  } catch (cause) {
    const reason = errorSummary(cause);
    if (/Could not set lock|already open in/.test(reason)) throw busyError(path, cause);
    const message = `Cannot open ${quote(path)} as a datastore, and left it as it is: ${reason}`;
    throw new ImkitError('INVALID_FILE', message, { cause });
  }
}
