import { randomUUID } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, LOOPBACK } from './free-port';
import { loadEmbeddedPostgres } from './load-embedded-postgres';

/** A temporary PostgreSQL server on loopback. */
export interface PostgresServer {
  /** The connection string of its superuser. */
  readonly url: string;
  stop(): Promise<void>;
  /** Starts it again, on the same port and with the same data. */
  start(): Promise<void>;
  /** Stops it and deletes its data. */
  remove(): Promise<void>;
}

/** Starts a new server with some settings. Its text sorts as in English, not by code point. */
export async function startPostgres(
  settings: Readonly<Record<string, string>> = {},
): Promise<PostgresServer> {
  const [port, password] = [await freePort(), randomUUID()];
  const home = mkdtempSync(join(tmpdir(), 'imkit-postgres-'));
  chmodSync(home, 0o755);
  const EmbeddedPostgres = await loadEmbeddedPostgres(home);
  const all = {
    listen_addresses: LOOPBACK,
    unix_socket_directories: '',
    fsync: 'off',
    ...settings,
  };
  let log = '';
  const server = new EmbeddedPostgres({
    databaseDir: join(home, 'data'),
    port,
    password,
    initdbFlags: ['--no-sync', '--encoding=UTF8', '--locale-provider=icu', '--icu-locale=en'],
    postgresFlags: Object.entries(all).map(([name, value]) => `--${name}=${value}`),
    // PostgreSQL does not run as root.
    createPostgresUser: process.getuid?.() === 0,
    // The package's install script would do this, but the workspace runs no install scripts.
    autoRehydrateSymlinks: true,
    onLog: (message) => (log = message),
  });
  const start = (): Promise<void> =>
    server.start().catch((cause: unknown) => {
      throw new Error(`PostgreSQL did not start: ${log}`, { cause });
    });
  await server.initialise();
  await start();
  return {
    url: `postgres://postgres:${password}@${LOOPBACK}:${port}/postgres`,
    start,
    stop: () => server.stop(),
    async remove() {
      await server.stop();
      rmSync(home, { recursive: true, force: true });
    },
  };
}
