import { ImkitError, untilAborted } from '@imkit/engine';
import { ignore } from '@imkit/sql';
import { awaitLease, type SqlConnection } from '../connection';
import {
  explained,
  type CursorRequest,
  type Fetched,
  type OpenCursor,
  type SqlParameter,
} from '../cursor';
import { explainFailure } from './errors';
import { leaseClient, run, type Client } from './lease';
import { EXACT_VALUES, rowReader, type Column } from './read-rows';

// By default the server drops a client that has not read for a minute, as a paused one does not.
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

/** Cursors on MySQL or MariaDB. The server sends all rows unasked, so the socket is paused. */
export function mysqlCursors(connection: SqlConnection): OpenCursor {
  return explained((request) => read(connection, request), explainFailure);
}

async function* read(
  connection: SqlConnection,
  request: CursorRequest,
): AsyncGenerator<Fetched, void> {
  const { query, parameters, signal } = request;
  const mark = `/* imkit ${crypto.randomUUID()} */`;
  const statement = { sql: `${mark} ${query}`, values: parameters.map(toValue), ...EXACT_VALUES };
  const lease = await awaitLease(() => leaseClient(connection), signal);
  const { client } = lease;
  let isIdle = false;
  try {
    for (const sql of BEGIN) await untilAborted(run(client, sql), signal);
    yield* fetches(client, statement, request);
    client.unprepare(statement);
    for (const sql of END) await untilAborted(run(client, sql), signal);
    isIdle = true;
  } finally {
    await lease.free(isIdle);
    if (!isIdle && signal.aborted) await kill(connection, mark).catch(ignore);
  }
}

async function* fetches(
  client: Client,
  statement: object,
  { fetchSize, signal }: CursorRequest,
): AsyncGenerator<Fetched, void> {
  signal.throwIfAborted();
  const stream = client.execute(statement).stream({ highWaterMark: fetchSize });
  const stop = (error: Error): void => void stream.destroy(error);
  const abort = (): void => stop(new Error('The load was stopped.'));
  let columns: string[] | undefined;
  let readRow = (row: unknown[]): unknown[] => row;
  stream.on('error', ignore).on('fields', (fields?: Column[]) => {
    if (!fields) return;
    if (columns) return stop(new ImkitError('INVALID_QUERY', 'The query has several results.'));
    columns = fields.map(({ name }) => name);
    readRow = rowReader(fields);
  });
  // mysql2 tells only the connection that it is lost, and leaves the stream waiting.
  client.on('error', stop);
  signal.addEventListener('abort', abort);
  try {
    let rows: unknown[][] = [];
    for await (const row of stream) {
      // A procedure ends with a status, which is no row.
      if (!Array.isArray(row) || rows.push(readRow(row)) < fetchSize) continue;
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

/**
 * Stops a query that has nothing to send yet, and so cannot notice that its client has gone. It is
 * found by its mark, since a thread's number may be another's on the server that answers now.
 */
async function kill(connection: SqlConnection, mark: string): Promise<void> {
  const signal = AbortSignal.timeout(KILL_TIMEOUT_MS);
  const lease = await awaitLease(() => leaseClient(connection), signal);
  const send = (sql: string): Promise<unknown[]> => untilAborted(run(lease.client, sql), signal);
  try {
    const running = `SELECT ID FROM information_schema.PROCESSLIST WHERE INFO LIKE '${mark}%'`;
    for (const row of await send(running)) await send(`KILL ${Number((row as unknown[])[0])}`);
  } finally {
    await lease.free(!signal.aborted);
  }
}

/** mysql2 would write a Date in the zone of the process, and a list as JSON that matches no row. */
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
