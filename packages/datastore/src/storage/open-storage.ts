import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import { openConnections, type DuckDBConnections } from '@imkit/sql';
import type { StoreSchema } from '../schema/schema';
import { attachFile, detach } from './attach-file';
import { createCatalog, type Catalog } from './catalog';
import { lockFile } from './lock-file';
import { loadDriver, type Driver } from './driver';
import { migrate } from './migrate';
import { Session } from './session';
import { DATABASE } from './store-table';

/** An open database, migrated to the requested stores. */
export interface Storage {
  readonly driver: Driver;
  /** The catalog at the time of opening. */
  readonly catalog: Catalog;
  readonly writeConnection: DuckDBConnection;
  readonly readConnections: DuckDBConnections;
  close(): Promise<void>;
}

/** Opens or creates a file or, with no path, a database in memory. */
export async function openStorage(
  path: string | undefined,
  stores: readonly StoreSchema[],
): Promise<Storage> {
  const driver = await loadDriver();
  const cleanups: (() => unknown)[] = [];
  async function close(): Promise<void> {
    const cleanup = cleanups.pop();
    if (cleanup) await Promise.resolve().then(cleanup).finally(close);
  }

  try {
    const file = path === undefined ? undefined : lockFile(path);
    cleanups.push(() => file?.release());
    const instance = await driver.DuckDBInstance.create(undefined, {
      autoinstall_known_extensions: 'false',
      temp_directory: file ? `${file.path}.tmp` : join(tmpdir(), `imkit-${randomUUID()}`),
    });
    cleanups.push(() => instance.closeSync());
    const writeConnection = await instance.connect();
    const session = new Session(writeConnection);
    cleanups.push(() => detach(session).finally(() => writeConnection.closeSync()));

    if (file) {
      await attachFile(session, file.path, stores);
    } else {
      await session.run(`ATTACH ':memory:' AS ${DATABASE}`);
      await createCatalog(session);
    }
    const catalog = await migrate(session, stores);
    const readConnections = await openConnections(instance);
    cleanups.push(() => readConnections.close());
    return { driver, catalog, writeConnection, readConnections, close };
  } catch (error) {
    await close();
    throw error;
  }
}
