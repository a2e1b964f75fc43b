import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { unpackServer } from './apt';
import { cache } from './cache';
import { freePort, LOOPBACK } from './free-port';

const folder = join(cache, 'mariadb-server');
const binary = join(folder, 'usr/sbin/mariadbd');
const share = join(folder, 'usr/share/mysql');

/** A temporary MariaDB server on loopback. */
export interface MariaDBServer {
  /** The URL of its database `shop`, for a user with every right. */
  readonly url: string;
  /** Kills it, as a crash would, and deletes its data. */
  remove(): Promise<void>;
}

/** Gets Debian's server, unless that was done before. */
export function installMariaDB(): void {
  const libraries = ['libaio1', 'libnuma1', 'libpcre2-8-0', 'libssl3', 'libsystemd0', 'liburing2'];
  unpackServer({ name: 'mariadb-server-core', libraries, folder, binary });
}

/** Starts a new server. Its unusual time zone exposes code that depends on it. */
export async function startMariaDB(): Promise<MariaDBServer> {
  const [port, password] = [await freePort(), randomUUID()];
  const home = mkdtempSync(join(tmpdir(), 'imkit-mariadb-'));
  mkdirSync(join(home, 'data'));
  const flags = flagsOf({
    user: userInfo().username,
    basedir: join(folder, 'usr'),
    'lc-messages-dir': share,
    datadir: join(home, 'data'),
    tmpdir: home,
    socket: join(home, 'socket'),
    'bind-address': LOOPBACK,
    port,
    'skip-name-resolve': 1,
    'character-set-server': 'utf8mb4',
    'default-time-zone': '+12:45',
    'innodb-log-file-size': '8M',
  });
  execFileSync(binary, [...flags, '--bootstrap'], { input: bootstrapSql(password), stdio: 'pipe' });

  const server = spawn(binary, flags, { stdio: ['ignore', 'ignore', 'pipe'] });
  process.once('exit', () => server.kill('SIGKILL'));
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (chunk) => {
      if ((log += String(chunk)).includes('ready for connections')) resolve();
    });
    server.on('close', () => reject(new Error(`MariaDB did not start: ${log}`)));
  });
  return {
    url: `mysql://tester:${password}@${LOOPBACK}:${port}/shop`,
    async remove() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
      rmSync(home, { recursive: true, force: true });
    },
  };
}

function flagsOf(settings: Readonly<Record<string, string | number>>): string[] {
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  return ['--no-defaults', ...flags];
}

/** The statements that initialize an empty data folder, with one password-protected user. */
function bootstrapSql(password: string): string {
  return [
    'CREATE DATABASE mysql;',
    'USE mysql;',
    readFileSync(join(share, 'mysql_system_tables.sql'), 'utf8'),
    'CREATE DATABASE shop;',
    'FLUSH PRIVILEGES;',
    `GRANT ALL ON *.* TO tester@'${LOOPBACK}' IDENTIFIED BY '${password}' WITH GRANT OPTION;`,
    '',
  ].join('\n');
}
