import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import {
  ClickHouseLogLevel,
  createClient,
  type ClickHouseClient,
  type ClickHouseClientConfigOptions,
} from '@clickhouse/client';
import { cache } from './cache';

const VERSION = '3.4.0';
const folder = join(cache, `chdb-${VERSION}`);

/** Installs chdb, an embedded ClickHouse of over 500 MB, unless that was done before. */
export function installChdb(): void {
  // npm writes this file last.
  if (existsSync(join(folder, 'node_modules/.package-lock.json'))) return;
  console.error(`Installing chdb ${VERSION}...`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { chdb: VERSION } }));
  execSync('npm install --prefix . --ignore-scripts --omit=peer --no-audit --no-fund', {
    cwd: folder,
    stdio: [0, 2, 2],
  });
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
