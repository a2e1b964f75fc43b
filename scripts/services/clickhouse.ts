import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { unpackServer } from './apt';
import { cache } from './cache';
import { clickhouseConfig, type Ports } from './clickhouse-config';
import { freePort, LOOPBACK } from './free-port';

const folder = join(cache, 'clickhouse-server');
const binary = join(folder, 'usr/sbin/clickhouse-server');

/** One server of a cluster on loopback. */
export interface Shard {
  readonly url: string;
  /** Kills it, as a crash would. */
  stop(): Promise<void>;
  /** Starts it again, on the same ports and with the same data. */
  start(): Promise<void>;
}

/** Gets Debian's server, unless that was done before. */
export function installClickHouse(): void {
  unpackServer({
    name: 'clickhouse-server',
    libraries: ['clickhouse-common', 'tzdata'],
    folder,
    binary,
  });
}

/** Starts two servers, which know each other as the shards of the cluster `pair`. */
export async function startCluster(): Promise<{ shards: Shard[]; remove(): Promise<void> }> {
  const home = mkdtempSync(join(tmpdir(), 'imkit-clickhouse-'));
  const free = await Promise.all([freePort(), freePort(), freePort(), freePort()]);
  const ports: Ports[] = [
    { http: free[0], tcp: free[1] },
    { http: free[2], tcp: free[3] },
  ];
  const shards = ports.map((own, i) => {
    const config = join(home, `${i}.xml`);
    writeFileSync(config, clickhouseConfig(join(home, `${i}/`), own, ports));
    return shardOf(config, `http://${LOOPBACK}:${own.http}`);
  });
  async function remove(): Promise<void> {
    await Promise.all(shards.map((shard) => shard.stop()));
    rmSync(home, { recursive: true, force: true });
  }
  await Promise.all(shards.map((shard) => shard.start())).catch(async (error: unknown) => {
    await remove();
    throw error;
  });
  return { shards, remove };
}

function shardOf(config: string, url: string): Shard {
  let server: ChildProcess | undefined;
  const isRunning = (): boolean => server?.exitCode === null && server.signalCode === null;
  process.once('exit', () => server?.kill('SIGKILL'));
  return {
    url,
    async start() {
      let log = '';
      server = spawn(binary, [`--config-file=${config}`], { stdio: ['ignore', 'ignore', 'pipe'] });
      server.stderr?.on('data', (chunk) => (log = String(chunk)));
      while (!(await fetch(`${url}/ping`).catch(() => undefined))) {
        if (!isRunning()) throw new Error(`ClickHouse did not start: ${log}`);
        await setTimeout(50);
      }
    },
    async stop() {
      if (isRunning() && server?.kill('SIGKILL')) await once(server, 'exit');
    },
  };
}
