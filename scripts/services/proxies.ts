import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { unpackServer } from './apt';
import { cache } from './cache';
import { freePort, LOOPBACK } from './free-port';

const binaryOf = (name: string): string => join(cache, name, 'usr/sbin', name);

/** A temporary proxy on loopback. */
export interface ProxyServer {
  readonly port: number;
  remove(): Promise<void>;
}

/** Gets Debian's nginx and PgBouncer, unless that was done before. */
export function installProxies(): void {
  const needs = { nginx: ['libpcre2-8-0', 'libssl3'], pgbouncer: ['libc-ares2', 'libevent-2.1-7'] };
  for (const [name, libraries] of Object.entries(needs))
    unpackServer({ name, libraries, folder: join(cache, name), binary: binaryOf(name) });
}

/** Starts nginx. `http` gives the body of its `http` block, for the address to listen on. */
export function startNginx(http: (address: string) => string): Promise<ProxyServer> {
  return start('nginx', (home, port) => {
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
    const paths = folders.map((name) => `${name}_temp_path ${join(home, name)};`).join(' ');
    const config = join(home, 'nginx.conf');
    writeFileSync(
      config,
      `daemon off; master_process off; pid ${join(home, 'pid')}; events {}
       http { access_log off; ${paths} ${http(`${LOOPBACK}:${port}`)} }`,
    );
    return ['-p', home, '-c', config, '-e', 'stderr'];
  });
}

/** Starts PgBouncer in front of a database, pooling by transaction. */
export function startPgBouncer(url: string): Promise<ProxyServer> {
  const { hostname, port: databasePort, username, password } = new URL(url);
  return start('pgbouncer', (home, port) => {
    const [config, users] = [join(home, 'pgbouncer.ini'), join(home, 'users')];
    writeFileSync(users, `"${username}" "${password}"\n`);
    const lines = [
      '[databases]',
      `* = host=${hostname} port=${databasePort}`,
      '[pgbouncer]',
      `listen_addr = ${LOOPBACK}`,
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = scram-sha-256',
      `auth_file = ${users}`,
      'pool_mode = transaction',
    ];
    writeFileSync(config, `${lines.join('\n')}\n`);
    // PgBouncer does not run as root.
    return process.getuid?.() === 0 ? ['-u', 'nobody', config] : [config];
  });
}

async function start(
  name: string,
  configure: (home: string, port: number) => string[],
): Promise<ProxyServer> {
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), `imkit-${name}-`));
  chmodSync(home, 0o755);
  const server = spawn(binaryOf(name), configure(home, port), {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  process.once('exit', () => server.kill('SIGKILL'));
  let log = '';
  server.stderr.on('data', (chunk) => (log += String(chunk)));
  while (!(await isListening(port))) {
    if (server.exitCode !== null) throw new Error(`${name} did not start: ${log}`);
    await sleep(20);
  }
  return {
    port,
    async remove() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
      rmSync(home, { recursive: true, force: true });
    },
  };
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, LOOPBACK);
  const [outcome] = await Promise.allSettled([once(socket, 'connect')]);
  socket.destroy();
  return outcome.status === 'fulfilled';
}
