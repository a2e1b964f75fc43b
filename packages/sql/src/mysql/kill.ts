import { untilAborted } from '@imkit/engine';
import { ignore } from '../ignore';
import { destroyClient, query, type MysqlClient } from './client';
import { loadDriver } from './pool';

const TIMEOUT_MS = 2000;

/** A comment to start statements with, by which `killMarked` finds them. */
export function createMarker(): string {
  return `/* imkit ${crypto.randomUUID()} */`;
}

/**
 * Stops the running statement that starts with a marker. It is not found by its thread id, since
 * `send` may reach another server, where the same id belongs to someone else.
 */
export async function killMarked(
  marker: string,
  target: 'QUERY' | 'CONNECTION',
  send: (sql: string) => Promise<unknown[]>,
): Promise<void> {
  const running = `SELECT ID FROM information_schema.PROCESSLIST WHERE INFO LIKE '${marker}%'`;
  for (const row of await send(running))
    await send(`KILL ${target} ${Number((row as unknown[])[0])}`);
}

/** Stops a client's statement from a new connection, since its pool may have none free. */
export async function killStatement({ config }: MysqlClient, marker: string): Promise<void> {
  const Connection = (await loadDriver()).Connection as unknown as new (options: {
    config: object;
  }) => MysqlClient;
  // The connection writes to its settings, so it gets a copy of them.
  const killer = new Connection({ config: Object.create(config) as object });
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  killer.on('error', ignore);
  try {
    await killMarked(marker, 'QUERY', (sql) => untilAborted(query(killer, sql), signal));
    await untilAborted(new Promise<void>((resolve) => killer.end(resolve)), signal);
  } finally {
    destroyClient(killer);
  }
}
