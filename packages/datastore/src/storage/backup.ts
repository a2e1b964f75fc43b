import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, open, rename, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { ImkitError, quote } from '@imkit/engine';
import { errorSummary, ignore, quoteName } from '@imkit/sql';
import { attachSql, detach, SUFFIXES } from './attach-file';
import { copyCatalog, FORMAT_TABLE, readCatalog } from './catalog';
import type { Storage } from './open-storage';
import { Session } from './session';
import { branchPath, StoreTable } from './store-table';

/** The rows that one statement copies: eight of DuckDB's row groups. */
const SLICE_ROWS = 8 * 122_880;

/**
 * Writes one committed state of the datastore to a new file. The file is built under a temporary
 * name, so a failure or a crash leaves no partial backup at `given`.
 */
export async function writeBackup(
  storage: Storage,
  given: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  const path = checkTarget(given);
  const draft = `${path}.${randomUUID()}.new`;
  const name = `backup_${randomUUID().replaceAll('-', '')}`;
  const connection = await storage.connect();
  const session = new Session(connection, signal);
  try {
    await session.run(attachSql(draft, name));
    await session.atomically(() => copySnapshot(storage, session, name));
    await session.run(`CHECKPOINT ${name}`);
    await detach(session, name);
    await publish(draft, path);
  } catch (cause) {
    await detach(new Session(connection), name).catch(ignore);
    signal?.throwIfAborted();
    if (cause instanceof ImkitError && cause.code === 'INVALID_FILE') throw cause;
    const message = `Cannot write the backup ${quote(given)}: ${errorSummary(cause)}`;
    throw new ImkitError('PROVIDER_FAILED', message, { cause });
  } finally {
    connection.closeSync();
    for (const suffix of SUFFIXES) await rm(draft + suffix, { force: true }).catch(ignore);
  }
}

function checkTarget(given: string): string {
  if (typeof given !== 'string' || given === '') {
    const message = `backup needs the path of a new file, not ${quote(given)}.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  const path = resolve(given);
  if (!existsSync(dirname(path))) {
    const message = `The folder of the backup ${quote(given)} does not exist. Create it first.`;
    throw new ImkitError('INVALID_FILE', message);
  }
  // A stray log would be replayed into the backup when it is opened.
  const taken = SUFFIXES.map((suffix) => path + suffix).find((each) => existsSync(each));
  if (taken === undefined) return path;
  const message = `The file ${quote(taken)} exists, and a backup overwrites nothing. Choose another path.`;
  throw new ImkitError('INVALID_FILE', message);
}

/** Copies the catalog and the rows. Indexes are left out, since opening builds any that is missing. */
async function copySnapshot(
  { readConnections }: Storage,
  session: Session,
  database: string,
): Promise<void> {
  // Each read takes a turn in the pool, so that none runs during the commit of a bulk load.
  const inTurn = <Result>(read: () => Promise<Result>): Promise<Result> =>
    readConnections.use(read, session.signal);
  // The transaction takes its snapshot when it first names a table.
  await inTurn(() => session.run(`FROM ${FORMAT_TABLE} LIMIT 0`));
  const { stores, branches } = await readCatalog(session);
  await copyCatalog(session, database);
  for (const { id } of branches) {
    await session.run(`CREATE SCHEMA ${quoteName(...branchPath(id, database))}`);
    for (const store of stores) {
      const [source, copy] = [new StoreTable(store, id), new StoreTable(store, id, database)];
      await copy.createWithoutIndexes(session);
      const [last] = await inTurn(() => session.rows(`SELECT max(rowid) FROM ${source.sql}`));
      for (let start = 0; start <= Number(last![0] ?? -1); start += SLICE_ROWS) {
        const slice = `rowid >= ${start} AND rowid < ${start + SLICE_ROWS}`;
        await inTurn(() =>
          session.run(`INSERT INTO ${copy.sql} BY NAME FROM ${source.sql} WHERE ${slice}`),
        );
      }
    }
  }
}

/** Gives the finished file its name, and makes that name survive a power cut. */
async function publish(draft: string, path: string): Promise<void> {
  // Unlike a rename, a hard link cannot overwrite a file. Not every file system has them, though.
  await link(draft, path).catch(() => rename(draft, checkTarget(path)));
  // Windows cannot open or sync a folder.
  const folder = await open(dirname(path)).catch(() => undefined);
  await folder?.sync().catch(ignore);
  await folder?.close();
}
