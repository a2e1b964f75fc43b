import { createRequire } from 'node:module';
import { join } from 'node:path';
import {
  ClickHouseLogLevel,
  createClient,
  type ClickHouseClient,
  type ClickHouseClientConfigOptions,
} from '@clickhouse/client';
import { cache } from './cache';
import { installPackages } from './npm';

const VERSION = '3.4.0';
const folder = join(cache, `chdb-${VERSION}`);

/** Installs chdb, an embedded ClickHouse of over 500 MB, unless that was done before. */
export function installChdb(): void {
  installPackages(folder, { chdb: VERSION });
}

/**
 * Opens a client with its own session on this process's chdb. The data is dropped when the last
 * client closes.
 */
export function openChdb(): ClickHouseClient {
  const { createChdbConnection } = createRequire(join(folder, 'package.json'))(
    'chdb/connection',
  ) as {
    createChdbConnection: () => NonNullable<ClickHouseClientConfigOptions['connection']>;
  };
  return createClient({
    connection: createChdbConnection(),
    log: { level: ClickHouseLogLevel.OFF },
  });
}
