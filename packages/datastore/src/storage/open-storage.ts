import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import { openConnections, type DuckDBConnections } from '@imkit/sql';
import type { StoreSchema } from '../schema/schema';
import { attachFile, detach } from './attach-file';
import { createCatalog, type Catalog } from './catalog';
import { claimFile } from './claim-file';
import { loadDriver, type Driver } from './driver';
import { migrate } from './migrate';
import { Session } from './session';
import { DATABASE } from './table';

/** An open database that has the tables of some stores. */
export interface Storage {
  readonly driver: Driver;
  /** As it was on opening. */
  readonly catalog: Catalog;
  readonly writing: DuckDBConnection;
  readonly reading: DuckDBConnections;
  close(): Promise<void>;
}

/** Opens or creates a file or, with no path, a database in memory. */
export async function openStorage(
  path: string | undefined,
  stores: readonly StoreSchema[],
): Promise<Storage> {
  const driver = await loadDriver();
  const undo: (() => unknown)[] = [];
  async function close(): Promise<void> {
    const step = undo.pop();
    if (step) await Promise.resolve().then(step).finally(close);
  }

  try {
    const file = path === undefined ? undefined : claimFile(path);
    undo.push(() => file?.release());
    const instance = await driver.DuckDBInstance.create(undefined, {
      autoinstall_known_extensions: 'false',
      temp_directory: file ? `${file.path}.tmp` : join(tmpdir(), `imkit-${randomUUID()}`),
    });
    undo.push(() => instance.closeSync());
    const writing = await instance.connect();
    const session = new Session(writing);
    undo.push(() => detach(session).finally(() => writing.closeSync()));

    if (file) {
      await attachFile(session, file.path, stores);
    } else {
      await session.run(`ATTACH ':memory:' AS ${DATABASE}`);
      await createCatalog(session);
    }
    const catalog = await migrate(session, stores);
    const reading = await openConnections(instance);
    undo.push(() => reading.close());
    return { driver, catalog, writing, reading, close };
  } catch (error) {
    await close();
    throw error;
  }
}
