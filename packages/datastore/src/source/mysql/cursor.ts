import { ImkitError, untilAborted } from '@imkit/engine';
import { createMarker, ignore, killMarked } from '@imkit/sql';
import { awaitLease, type SqlConnection } from '../connection';
import {
  withErrorTranslation,
  type CursorRequest,
  type FetchResult,
  type OpenCursor,
  type SqlParameter,
} from '../cursor';
import { translateError } from './errors';
import { leaseClient, run, type Client } from './lease';
import { EXACT_VALUES, rowReader, type MysqlColumn } from './read-rows';

// By default the server drops a client that reads nothing for a minute, which a paused load may do.
const BEGIN = [
  'SET @imkit_zone = @@time_zone, @imkit_timeout = @@net_write_timeout',
  "SET time_zone = '+00:00', net_write_timeout = 86400",
  'START TRANSACTION READ ONLY',
];
const END = [
  'ROLLBACK',
  'SET time_zone = @imkit_zone, net_write_timeout = CAST(@imkit_timeout AS UNSIGNED)',
];

const KILL_TIMEOUT_MS = 2000;

/**
 * The cursor factory for MySQL and MariaDB. The server pushes all rows without waiting for a fetch,
 * so backpressure comes from pausing the socket.
 */
export function mysqlCursors(connection: SqlConnection): OpenCursor {
  return withErrorTranslation((request) => read(connection, request), translateError);
}

async function* read(
  connection: SqlConnection,
  request: CursorRequest,
): AsyncGenerator<FetchResult, void> {
  const { query, parameters, signal } = request;
  const marker = createMarker();
  const statement = { sql: `${marker} ${query}`, values: parameters.map(toValue), ...EXACT_VALUES };
  const lease = await awaitLease(() => leaseClient(connection), signal);
  const { client } = lease;
  let isIdle = false;
  try {
    for (const sql of BEGIN) await untilAborted(run(client, sql), signal);
    yield* streamFetches(client, statement, request);
    client.unprepare(statement);
    for (const sql of END) await untilAborted(run(client, sql), signal);
    isIdle = true;
  } finally {
    await lease.free(isIdle);
    if (!isIdle && signal.aborted) await kill(connection, marker).catch(ignore);
  }
}

async function* streamFetches(
  client: Client,
  statement: object,
  { fetchSize, signal }: CursorRequest,
): AsyncGenerator<FetchResult, void> {
  signal.throwIfAborted();
  const stream = client.execute(statement).stream({ highWaterMark: fetchSize });
  const stop = (error: Error): void => void stream.destroy(error);
  const abort = (): void => stop(new Error('The load was stopped.'));
  let columns: string[] | undefined;
  let readRow = (row: unknown[]): unknown[] => row;
  stream.on('error', ignore).on('fields', (fields?: MysqlColumn[]) => {
    if (!fields) return;
    if (columns) return stop(new ImkitError('INVALID_QUERY', 'The query has several results.'));
    columns = fields.map(({ name }) => name);
    readRow = rowReader(fields);
  });
  // mysql2 reports a lost connection only on the connection, and leaves the stream hanging.
  client.on('error', stop);
  signal.addEventListener('abort', abort);
  try {
    let rows: unknown[][] = [];
    for await (const row of stream) {
      // A stored procedure's result ends with a status object, which is not a row.
      if (!Array.isArray(row)) continue;
      rows.push(readRow(row));
      if (rows.length < fetchSize) continue;
      yield { columns, rows };
      rows = [];
    }
    if (!columns) throw new ImkitError('INVALID_QUERY', 'The query must be one that gives rows.');
    yield { columns, rows };
  } finally {
    client.off('error', stop);
    signal.removeEventListener('abort', abort);
  }
}

/** Kills a query that has sent nothing yet, and so cannot notice that its client has gone. */
async function kill(connection: SqlConnection, marker: string): Promise<void> {
  const signal = AbortSignal.timeout(KILL_TIMEOUT_MS);
  const lease = await awaitLease(() => leaseClient(connection), signal);
  const send = (sql: string): Promise<unknown[]> => untilAborted(run(lease.client, sql), signal);
  try {
    await killMarked(marker, 'CONNECTION', send);
  } finally {
    await lease.free(!signal.aborted);
  }
}

/**
 * Formats a Date as UTC and rejects a list. mysql2 would send the Date in the process's zone, and
 * the list as JSON that matches no row.
 */
function toValue(parameter: SqlParameter): unknown {
  if (Array.isArray(parameter)) {
    const message =
      'MySQL takes no list as a parameter. Write a ? for each value, as in IN (?, ?).';
    throw new ImkitError('INVALID_QUERY', message);
  }
  return parameter instanceof Date
    ? parameter.toISOString().replace('T', ' ').slice(0, -1)
    : parameter;
}
