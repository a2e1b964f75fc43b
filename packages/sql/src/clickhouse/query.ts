import { untilAborted } from '@imkit/engine';
import type { Cell } from '../database';
import { ignore } from '../ignore';
import type { ClickHouseClient } from './client';
import { explainFailure } from './errors';
import { readRows } from './read-rows';

/** Settings of ClickHouse's, by name. */
export type Settings = Readonly<Record<string, string>>;

/** A query may reach the server after the request to stop it does. */
const KILL_AFTER_MS = [0, 250, 2000];

/** The rows of a query as they arrive. An abort, or leaving early, stops it on the server. */
export async function* queryRows(
  client: ClickHouseClient,
  sql: string,
  settings: Settings,
  signal?: AbortSignal,
): AsyncGenerator<Cell[][]> {
  signal?.throwIfAborted();
  const id = crypto.randomUUID();
  const request = new AbortController();
  const response = client.exec({
    query: `${sql}\nFORMAT JSONEachRow`,
    query_id: id,
    abort_signal: request.signal,
    clickhouse_settings: settings,
  });
  let mayRun = true;
  function stop(): void {
    if (!mayRun) return;
    mayRun = false;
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
    mayRun = false;
  } catch (cause) {
    signal?.throwIfAborted();
    const error = explainFailure(cause);
    mayRun = error.code === 'UNREACHABLE';
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** All the rows of a query. */
export async function allRows(...query: Parameters<typeof queryRows>): Promise<Cell[][]> {
  const batches = [];
  for await (const rows of queryRows(...query)) batches.push(rows);
  return batches.flat();
}

/** ClickHouse goes on with a query whose client has gone. Failing to stop it harms no answer. */
async function kill(client: ClickHouseClient, id: string): Promise<void> {
  const query = `KILL QUERY WHERE query_id = '${id}' ASYNC`;
  try {
    for (const delay of KILL_AFTER_MS) {
      if (delay > 0) await new Promise((wake) => setTimeout(wake, delay).unref());
      let isFound = false;
      for await (const chunk of (await client.exec({ query })).stream) isFound ||= chunk.length > 0;
      if (isFound) return;
    }
  } catch {
    return;
  }
}
