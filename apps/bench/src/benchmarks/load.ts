import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Report } from '../harness/report';
import { median } from '../harness/timing';
import { countTenants } from '../load/tenants';
import { crossFilter, type LoadStats } from '../load/user';

/** Time for the server to load the flights, and for the last clicks to be answered. */
const GRACE_MS = 180_000;

/**
 * Simulates many users who cross-filter against one server on loopback, and verifies every result.
 */
export async function run(): Promise<Report> {
  const users = setting('USERS', 50, 500);
  const seconds = setting('DURATION', 60, 600);
  const tenants = await countTenants();
  const origins = JSON.stringify(tenants.map((tenant) => tenant.origins));
  const server = fork(new URL('../load/server.ts', import.meta.url), [origins], {
    timeout: seconds * 1000 + GRACE_MS,
  });
  const exited = once(server, 'exit');
  const stats: LoadStats = {
    clicks: { direct: [], tiled: [] },
    statuses: [],
    checked: 0,
    wrong: 0,
    failed: 0,
  };
  const memory: number[] = [];
  try {
    const [port] = (await Promise.race([once(server, 'message'), exited])) as [number];
    assert.ok(server.connected, 'The server did not start.');
    const url = `http://127.0.0.1:${port}`;
    const until = performance.now() + seconds * 1000;
    server.on('message', (bytes) => performance.now() < until && memory.push(Number(bytes)));
    await Promise.all(
      Array.from({ length: users }, (_, id) =>
        crossFilter({ id, tenant: tenants[id % tenants.length]!, url, until }, stats),
      ),
    );
  } finally {
    server.kill();
    await exited;
  }

  const { clicks, statuses, checked, wrong, failed } = stats;
  const quarters = [0, 1, 2, 3].map((i) =>
    median(memory.slice((memory.length * i) / 4, (memory.length * (i + 1)) / 4)),
  );
  const megabytes = quarters.map((bytes) => Math.round(bytes / 1e6)).join(', ');
  return {
    title: `${users} users for ${seconds} s on one server`,
    timings: { 'A click, with tiles off': clicks.direct, 'A click, with tiles on': clicks.tiled },
    targets: [
      { name: `Wrong answers, of ${checked} charts`, value: wrong, atMost: 0 },
      { name: 'Charts with an error', value: failed, atMost: 0 },
      {
        name: `5xx, of ${statuses.length} responses`,
        value: statuses.filter((status) => status >= 500).length,
        atMost: 0,
      },
      {
        name: `Server memory, last quarter / second (${megabytes} MB)`,
        value: quarters[3]! / quarters[1]!,
        atMost: 1.1,
      },
    ],
  };
}

function setting(name: string, defaultValue: number, most: number): number {
  const value = Number(process.env[name] ?? defaultValue);
  assert.ok(
    Number.isInteger(value) && value > 0 && value <= most,
    `Give ${name} from 1 to ${most}.`,
  );
  return value;
}
