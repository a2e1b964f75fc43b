import type { Socket } from 'node:net';
import { ImkitError } from '@imkit/engine';
import { missingDriver } from '../missing-driver';
import { fromCallback, type MysqlClient } from './client';

/** A pool from `createPool` of `mysql2` or of `mysql2/promise`. */
export interface MysqlPool {
  getConnection(...callback: never[]): unknown;
}

/** The methods that the provider calls on a callback-style pool. */
interface CallbackPool {
  getConnection(done: (error: Error | null, client: MysqlClient) => void): void;
}

/** A source of connections. `close` ends them only if the provider opened the pool. */
export interface Connections {
  lease(): Promise<MysqlClient>;
  close(): Promise<void>;
}

const CONNECT_TIMEOUT_MS = 10_000;

/** Imports mysql2, which is an optional peer. */
export async function loadDriver(): Promise<typeof import('mysql2')> {
  return (await import('mysql2').catch(missingDriver('mysqlProvider', 'mysql2'))).default;
}

/** Takes connections from the app's own pool. */
export function borrowPool(given: MysqlPool): Connections {
  // The promise wrapper cannot stream, so use the callback-style pool inside it.
  const pool = ('pool' in given ? given.pool : given) as CallbackPool;
  return {
    lease: () => fromCallback((done) => pool.getConnection(done)),
    close: () => Promise.resolve(),
  };
}

/** Creates a pool, by default of up to ten connections, each opened on demand. */
export async function openPool(options: object): Promise<Connections> {
  const driver = await loadDriver();
  let pool: ReturnType<typeof driver.createPool>;
  try {
    pool = driver.createPool({ connectTimeout: CONNECT_TIMEOUT_MS, ...options });
  } catch {
    // The driver's error is not kept as the cause, since it quotes the URL with its password.
    const message =
      'mysql2 rejects the url or the connection options of mysqlProvider. Write a password in a url with encodeURIComponent.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  // An idle connection does not keep the process alive.
  const socketOf = (connection: object): Socket => (connection as { stream: Socket }).stream;
  const idle = new Set<Socket>();
  pool.on('release', (connection) => {
    const socket = socketOf(connection).unref();
    if (!idle.has(socket)) idle.add(socket.once('close', () => idle.delete(socket)));
  });
  const borrowed = borrowPool(pool);
  return {
    async lease() {
      const client = await borrowed.lease();
      socketOf(client).ref();
      return client;
    },
    close() {
      for (const socket of idle) socket.ref();
      return new Promise((resolve) => pool.end(() => resolve()));
    },
  };
}
