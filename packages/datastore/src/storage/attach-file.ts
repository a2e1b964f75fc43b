import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, rename, rm } from 'node:fs/promises';
import { ImkitError, quote } from '@imkit/engine';
import { reasonOf } from '@imkit/sql';
import type { StoreSchema } from '../schema/schema';
import { createCatalog, readCatalog } from './catalog';
import { checkCatalog } from './migrate';
import type { Session } from './session';
import { DATABASE } from './table';

/** Part of the file format. Without it, a later DuckDB would write what an earlier cannot read. */
const STORAGE = "STORAGE_VERSION 'v1.4.0'";

/** Attaches a file for writing, but only after reading has shown that it is ours and fits. */
export async function attachFile(
  session: Session,
  path: string,
  stores: readonly StoreSchema[],
): Promise<void> {
  if (existsSync(path)) {
    await attach(session, path, 'READ_ONLY');
    try {
      checkCatalog(await readCatalog(session, path), stores);
    } finally {
      await detach(session);
    }
  } else {
    await createFile(session, path);
  }
  await attach(session, path, STORAGE);
}

/** Lets go of the file now. Closing would wait until every result has been collected as garbage. */
export async function detach(session: Session): Promise<void> {
  await session.run(`DETACH DATABASE IF EXISTS ${DATABASE}`);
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
    const reason = reasonOf(cause);
    if (/Could not set lock|already open in/.test(reason)) {
      const message = `The datastore ${quote(path)} is open in another process. Close it there first.`;
      throw new ImkitError('BUSY', message, { cause });
    }
    const message = `Cannot open ${quote(path)} as a datastore, and left it as it is: ${reason}`;
    throw new ImkitError('INVALID_FILE', message, { cause });
  }
}
