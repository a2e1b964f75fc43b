import type { Readable } from 'node:stream';
import { destroyMysqlClient, fromCallback, ignore, missingDriver } from '@imkit/sql';
import {
  CONNECT_TIMEOUT_MS,
  constructClient,
  hasMethod,
  resolveConnection,
  type Lease,
  type SqlConnection,
} from '../connection';
import { EXACT_VALUES } from './read-rows';

type Callback<Result> = (error: Error | null, result: Result) => void;

/** The members that a cursor uses of a callback-style mysql2 connection. */
export interface Client {
  readonly stream: { destroy(): void };
  query(statement: object, done: Callback<unknown[]>): unknown;
  execute(statement: object): { stream(options: { highWaterMark: number }): Readable };
  unprepare(statement: object): unknown;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
  end(done: () => void): unknown;
  destroy(): void;
  /** Only a pool's connection has this. */
  release?(): void;
}

/** Takes a connection from a pool or a supplier, or else opens one. */
export async function leaseClient(connection: SqlConnection): Promise<Lease<Client>> {
  const client = await clientOf(await resolveConnection(connection));
  // Without an error listener, losing the connection would crash the process.
  client.on('error', ignore);
  return {
    client,
    async free(isIdle) {
      if (!isIdle) destroyMysqlClient(client);
      else if (client.release) {
        client.off('error', ignore);
        client.release();
      } else await new Promise<void>((resolve) => client.end(resolve));
    },
  };
}

/** Runs a statement whose result is small. */
export function run(client: Client, sql: string): Promise<unknown[]> {
  return fromCallback((done) => client.query({ sql, ...EXACT_VALUES }, done));
}

async function clientOf(given: object): Promise<Client> {
  // The promise wrappers cannot stream, so use the callback-style object inside them.
  const { pool, connection } = given as { pool?: object; connection?: object };
  const unwrapped = hasMethod(given, 'query') ? (pool ?? connection ?? given) : given;
  if (hasMethod(unwrapped, 'getConnection')) {
    return fromCallback((done) =>
      (unwrapped as { getConnection(done: unknown): void }).getConnection(done),
    );
  }
  if (hasMethod(unwrapped, 'query')) return unwrapped as Client;
  const driver = await import('mysql2').catch(missingDriver('createSqlSource', 'mysql2'));
  const options = { connectTimeout: CONNECT_TIMEOUT_MS, ...unwrapped };
  const client = constructClient('mysql2', () => driver.default.createConnection(options));
  await fromCallback((done) =>
    client.on('error', ignore).connect((error) => done(error, undefined)),
  );
  return client as unknown as Client;
}
