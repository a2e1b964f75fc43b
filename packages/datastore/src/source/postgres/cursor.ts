import { untilAborted, type ImkitError } from '@imkit/engine';
import { cancelPostgres, translatePostgresError, ignore } from '@imkit/sql';
import { awaitLease, type SqlConnection } from '../connection';
import {
  explained,
  miscounted,
  type CursorRequest,
  type Fetched,
  type OpenCursor,
  type SqlParameter,
} from '../cursor';
import { leaseClient, type Client } from './lease';
import { readRows } from './read-rows';

// The settings end with the transaction, so a shared connection stays as its owner set it.
// The last one has the planner expect that every row is fetched.
const BEGIN = `
  BEGIN READ ONLY;
  SET LOCAL TimeZone = 'UTC';
  SET LOCAL DateStyle = 'ISO, YMD';
  SET LOCAL IntervalStyle = 'iso_8601';
  SET LOCAL bytea_output = 'hex';
  SET LOCAL extra_float_digits = 1;
  SET LOCAL cursor_tuple_fraction = 1`;

/** The app may have given pg parsers of its own. */
const AS_TEXT = { rowMode: 'array', types: { getTypeParser: () => (text: string) => text } };

/** Cursors on PostgreSQL, each in a read-only transaction. */
export function postgresCursors(connection: SqlConnection): OpenCursor {
  return explained((request) => read(connection, request), explainFailure);
}

async function* read(
  connection: SqlConnection,
  { query, parameters, fetchSize, signal }: CursorRequest,
): AsyncGenerator<Fetched, void> {
  const lease = await awaitLease(() => leaseClient(connection), signal);
  const { client } = lease;
  let isRunning = false;
  function send(text: string, options?: object): ReturnType<Client['query']> {
    signal.throwIfAborted();
    isRunning = true;
    const result = client.query({ text, ...AS_TEXT, ...options });
    return untilAborted(
      result.finally(() => (isRunning = false)),
      signal,
    );
  }

  try {
    await send(BEGIN);
    // The extended protocol refuses a second statement, which a cursor would not read.
    const bound = { values: parameters.map(toValue), queryMode: 'extended' };
    await send(`DECLARE topic NO SCROLL CURSOR FOR ${query}`, bound);
    for (let isFull = true; isFull;) {
      const result = await send(`FETCH ${fetchSize} FROM topic`);
      isFull = result.rows.length === fetchSize;
      yield { columns: result.fields.map(({ name }) => name), rows: readRows(result) };
    }
  } finally {
    const isIdle = !isRunning && (await rollBack(client));
    // A backend notices that its client has gone only when it next writes.
    if (isRunning) await cancelPostgres(client).catch(ignore);
    await lease.free(isIdle);
  }
}

function explainFailure(cause: unknown): ImkitError {
  const isMiscounted = cause instanceof Error && cause.message.startsWith('bind message supplies');
  return isMiscounted ? miscounted(cause) : translatePostgresError(cause);
}

function rollBack(client: Client): Promise<boolean> {
  return client.query({ text: 'ROLLBACK' }).then(
    () => true,
    () => false,
  );
}

/** pg would write a Date in the zone of the process. */
function toValue(parameter: SqlParameter): unknown {
  if (Array.isArray(parameter)) return parameter.map(toValue);
  return parameter instanceof Date ? parameter.toISOString() : parameter;
}
