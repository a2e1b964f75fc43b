import { untilAborted } from '@imkit/engine';
import type { ResultCell } from '../database';
import { ignore } from '../ignore';
import type { ClickHouseClient } from './client';
import { translateError } from './errors';
import { readRows } from './read-rows';

/** ClickHouse settings, by name. */
export type ClickHouseSettings = Readonly<Record<string, string>>;

/** The delay before each KILL attempt. A KILL can reach the server before its query does. */
const KILL_DELAYS_MS = [0, 250, 2000];

/** Streams a query's rows. Aborting, or leaving the loop early, kills the query on the server. */
export async function* queryRows(
  client: ClickHouseClient,
  sql: string,
  settings: ClickHouseSettings,
  signal?: AbortSignal,
): AsyncGenerator<ResultCell[][]> {
  signal?.throwIfAborted();
  const id = crypto.randomUUID();
  const request = new AbortController();
  const response = client.exec({
    query: `${sql}\nFORMAT JSONEachRow`,
    query_id: id,
    abort_signal: request.signal,
    clickhouse_settings: settings,
  });
  let mayBeRunning = true;
  function stop(): void {
    if (!mayBeRunning) return;
    mayBeRunning = false;
    request.abort();
    response.then(({ stream }) => stream.destroy()).catch(ignore);
    void kill(client, id);
  }
  signal?.addEventListener('abort', stop);
  try {
    for await (const rows of readRows((await untilAborted(response, signal)).stream)) {
      signal?.throwIfAborted();
      yield rows;
    }
    signal?.throwIfAborted();
    mayBeRunning = false;
  } catch (cause) {
    signal?.throwIfAborted();
    const error = translateError(cause);
    mayBeRunning = error.code === 'UNREACHABLE';
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Runs a query and collects all of its rows. */
export async function allRows(...query: Parameters<typeof queryRows>): Promise<ResultCell[][]> {
  const batches = [];
  for await (const rows of queryRows(...query)) batches.push(rows);
  return batches.flat();
}

/**
 * Kills a query, which ClickHouse keeps running after its client disconnects. Errors are ignored,
 * since they affect no result.
 */
async function kill(client: ClickHouseClient, id: string): Promise<void> {
  const query = `KILL QUERY WHERE query_id = '${id}' ASYNC`;
  try {
    for (const delay of KILL_DELAYS_MS) {
      if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay).unref());
      let isFound = false;
      for await (const chunk of (await client.exec({ query })).stream) isFound ||= chunk.length > 0;
      if (isFound) return;
    }
  } catch {
    return;
  }
}
