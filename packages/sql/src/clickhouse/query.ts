import { untilAborted } from '@imkit/engine';
import type { ResultCell } from '../database';
import { ignore } from '../ignore';
import type { ClickHouseClient } from './client';
import { translateError } from './errors';
import { kill } from './kill';
import { readRows } from './read-rows';

/** ClickHouse settings, by name. */
export type ClickHouseSettings = Readonly<Record<string, string>>;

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
    kill(client, id);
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
    mayBeRunning = error.code === 'UNREACHABLE' || error.code === 'TIMEOUT';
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
