import { untilAborted, type ImkitError } from '@imkit/engine';
import { isQueryTimeout, translatePostgresError } from '@imkit/sql';
import { awaitLease, type SqlConnection } from '../connection';
import {
  withErrorTranslation,
  parameterCountError,
  type CursorRequest,
  type FetchResult,
  type OpenCursor,
  type SqlParameter,
} from '../cursor';
import { leaseClient, type Client } from './lease';
import { queryOne } from './query-one';
import { readRows } from './read-rows';

// SET LOCAL lasts only for the transaction, so a shared connection keeps its owner's settings.
// cursor_tuple_fraction makes the planner optimize for fetching every row.
const BEGIN = `
  BEGIN READ ONLY;
  SET LOCAL TimeZone = 'UTC';
  SET LOCAL DateStyle = 'ISO, YMD';
  SET LOCAL IntervalStyle = 'iso_8601';
  SET LOCAL bytea_output = 'hex';
  SET LOCAL extra_float_digits = 1;
  SET LOCAL cursor_tuple_fraction = 1`;

/** Reads every value as text, bypassing any type parsers that the app has registered with pg. */
const AS_TEXT = { rowMode: 'array', types: { getTypeParser: () => (text: string) => text } };

/** The cursor factory for PostgreSQL. Each cursor runs in a read-only transaction. */
export function postgresCursors(connection: SqlConnection): OpenCursor {
  return withErrorTranslation((request) => read(connection, request), translateError);
}

async function* read(
  connection: SqlConnection,
  { query, parameters, fetchSize, signal }: CursorRequest,
): AsyncGenerator<FetchResult, void> {
  const lease = await awaitLease(() => leaseClient(connection), signal);
  const { client } = lease;
  let isRunning = false;
  function send(text: string, values?: unknown[]): ReturnType<Client['query']> {
    signal.throwIfAborted();
    isRunning = true;
    const config = { text, ...AS_TEXT };
    const result = values ? queryOne(client, { ...config, values }) : client.query(config);
    result.then(
      () => (isRunning = false),
      (error: unknown) => (isRunning = isQueryTimeout(error)),
    );
    return untilAborted(result, signal);
  }

  try {
    await send(BEGIN);
    await send(`DECLARE topic NO SCROLL CURSOR FOR ${query}`, parameters.map(toValue));
    for (let isFull = true; isFull;) {
      const result = await send(`FETCH ${fetchSize} FROM topic`);
      isFull = result.rows.length === fetchSize;
      yield { columns: result.fields.map(({ name }) => name), rows: readRows(result) };
    }
  } finally {
    const isIdle = !isRunning && (await rollBack(client));
    // Cancel the query, since a backend notices that its client has gone only when it next writes.
    if (isRunning) await lease.cancel();
    await lease.free(isIdle);
  }
}

function translateError(cause: unknown): ImkitError {
  const isMiscounted = cause instanceof Error && cause.message.startsWith('bind message supplies');
  return isMiscounted ? parameterCountError(cause) : translatePostgresError(cause);
}

function rollBack(client: Client): Promise<boolean> {
  return client.query({ text: 'ROLLBACK' }).then(
    () => true,
    () => false,
  );
}

/** Formats a Date as UTC. pg would send it in the process's zone. */
function toValue(parameter: SqlParameter): unknown {
  if (Array.isArray(parameter)) return parameter.map(toValue);
  return parameter instanceof Date ? parameter.toISOString() : parameter;
}
