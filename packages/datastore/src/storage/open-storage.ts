import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import { openConnections, type DuckDBConnections } from '@imkit/sql';
import type { StoreSchema } from '../schema/schema';
import { checkFile, createFile, detach } from './attach-file';
import { createCatalog, type Catalog } from './catalog';
import { DatabaseFile } from './database-file';
import { lockFile } from './lock-file';
import { loadDriver, type Driver } from './driver';
import { migrate } from './migrate';
import { resourceSettings, type ResourceOptions } from './resources';
import { Session } from './session';
import { DATABASE } from './store-table';

/** An open database, migrated to the requested stores. */
export interface Storage {
  readonly driver: Driver;
  /** The catalog at the time of opening. */
  readonly catalog: Catalog;
  /** Undefined for a database in memory. */
  readonly file: DatabaseFile | undefined;
  readonly writeConnection: DuckDBConnection;
  readonly readConnections: DuckDBConnections;
  /** Opens a further connection, which the caller must close. */
  connect(): Promise<DuckDBConnection>;
  close(): Promise<void>;
}

/** Opens or creates a file or, with no path, a database in memory. */
export async function openStorage(
  path: string | undefined,
  stores: readonly StoreSchema[],
  resources: ResourceOptions,
): Promise<Storage> {
  const driver = await loadDriver();
  const cleanups: (() => unknown)[] = [];
  async function close(): Promise<void> {
    const cleanup = cleanups.pop();
    if (cleanup) await Promise.resolve().then(cleanup).finally(close);
  }

  try {
    const lock = path === undefined ? undefined : lockFile(path);
    cleanups.push(() => lock?.release());
    const instance = await driver.DuckDBInstance.create(undefined, {
      autoinstall_known_extensions: 'false',
      temp_directory: lock ? `${lock.path}.tmp` : join(tmpdir(), `imkit-${randomUUID()}`),
      // Out of reach, since `DatabaseFile` runs the checkpoints.
      ...(lock && { wal_autocheckpoint: '1000TB' }),
      ...resourceSettings(resources),
    });
    cleanups.push(() => instance.closeSync());
    const writeConnection = await instance.connect();
    const session = new Session(writeConnection);
    cleanups.push(() => detach(session).finally(() => writeConnection.closeSync()));

    const file =
      lock &&
      new DatabaseFile(session, lock.path, (reason) => readConnections.abortStreams(reason));
    if (file) {
      const isNew = !existsSync(lock.path);
      if (isNew) await createFile(session, lock.path);
      await lock.excludeOtherProcesses();
      if (!isNew) await checkFile(session, lock.path, stores);
      await file.makeWritable();
    } else {
      await session.run(`ATTACH ':memory:' AS ${DATABASE}`);
      await createCatalog(session);
    }
    const upgrade = (): Promise<Catalog> => migrate(session, stores);
    const catalog = await (file ? file.write(upgrade) : upgrade());
    cleanups.push(() => file?.close());
    const readConnections: DuckDBConnections = await openConnections(
      instance,
      resources.connections,
    );
    cleanups.push(() => readConnections.close());
    const connect = (): Promise<DuckDBConnection> => instance.connect();
    return { driver, catalog, file, writeConnection, readConnections, connect, close };
  } catch (error) {
    await close();
    throw error;
  }
}
