// The users of the load benchmark, on one build. It starts their server on the same build, sends
// the outcome to its parent process, and exits when that disconnects.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { checkBuild, nextMessage } from '../harness/builds';
import { countTenants } from './tenants';
import { crossFilter, type LoadStats } from './user';

/** What the users saw, and the server's resident memory in bytes over time. */
export interface LoadOutcome extends LoadStats {
  readonly memory: number[];
}

/** Time for the server to load the flights, and for the last clicks to be answered. */
const GRACE_MS = 180_000;

process.on('disconnect', () => process.exit());
const [root = '', users, seconds] = process.argv.slice(2);
checkBuild(root);

const duration = Number(seconds) * 1000;
const tenants = await countTenants();
const origins = JSON.stringify(tenants.map((tenant) => tenant.origins));
const server = fork(new URL('server.ts', import.meta.url), [origins], {
  timeout: duration + GRACE_MS,
});
const exited = once(server, 'exit');
const outcome: LoadOutcome = {
  clicks: { direct: [], tiled: [] },
  statuses: [],
  checked: 0,
  wrong: 0,
  failed: 0,
  memory: [],
};
try {
  const url = `http://127.0.0.1:${await nextMessage<number>(server)}`;
  const until = performance.now() + duration;
  server.on('message', (bytes) => performance.now() < until && outcome.memory.push(Number(bytes)));
  await Promise.all(
    Array.from({ length: Number(users) }, (_, id) =>
      crossFilter({ id, tenant: tenants[id % tenants.length]!, url, until }, outcome),
    ),
  );
} finally {
  server.kill();
  await exited;
}
process.send!(outcome);
