import type { Readable } from 'node:stream';
import { ignore, missingDriver } from '@imkit/sql';
import {
  CONNECT_TIMEOUT_MS,
  construct,
  hasMethod,
  supplied,
  type Lease,
  type SqlConnection,
} from '../connection';
import { EXACT_VALUES } from './read-rows';

type Callback<Result> = (error: Error | null, result: Result) => void;

/** What a cursor uses of a connection from mysql2, in its form with callbacks. */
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
  const client = await clientOf(await supplied(connection));
  // With no listener, a connection that is lost would end the process.
  client.on('error', ignore);
  return {
    client,
    async free(isIdle) {
      if (!isIdle) {
        client.destroy();
        // mysql2 only ends its own half, and a paused socket would never read to the other's end.
        client.stream.destroy();
      } else if (client.release) {
        client.off('error', ignore);
        client.release();
      } else await new Promise<void>((resolve) => client.end(resolve));
    },
  };
}

/** Runs a statement whose result is small. */
export function run(client: Client, sql: string): Promise<unknown[]> {
  return promised((done) => client.query({ sql, ...EXACT_VALUES }, done));
}

async function clientOf(given: object): Promise<Client> {
  // The forms with promises cannot stream, but each wraps one that can.
  const { pool, connection } = given as { pool?: object; connection?: object };
  const bare = hasMethod(given, 'query') ? (pool ?? connection ?? given) : given;
  if (hasMethod(bare, 'getConnection')) {
    return promised((done) => (bare as { getConnection(done: unknown): void }).getConnection(done));
  }
  if (hasMethod(bare, 'query')) return bare as Client;
  const driver = await import('mysql2').catch(missingDriver('createSqlSource', 'mysql2'));
  const options = { connectTimeout: CONNECT_TIMEOUT_MS, ...bare };
  const client = construct('mysql2', () => driver.default.createConnection(options));
  await promised((done) => client.on('error', ignore).connect((error) => done(error, undefined)));
  return client as unknown as Client;
}

function promised<Result>(start: (done: Callback<Result>) => unknown): Promise<Result> {
  return new Promise((resolve, reject) => {
    start((error, result) => (error ? reject(error) : resolve(result)));
  });
}
