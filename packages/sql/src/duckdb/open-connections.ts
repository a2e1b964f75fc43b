import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import type { Database } from '../database';
import { closedError, ConnectionPool } from './connection-pool';
import { runStatement } from './run-statement';
import { streamStatement, type StreamHost } from './stream-statement';

/** Runs statements on a database, a few at a time. */
export interface Connections {
  readonly use: ConnectionPool<DuckDBConnection>['use'];
  readonly run: Database['run'];
  readonly stream: Database['stream'];
  /** Runs work once the statements already asked for have ended. Later ones wait for it. */
  alone(work: () => Promise<unknown>): Promise<unknown>;
  /** Ends the streams, waits for other work, then disconnects. */
  close(): Promise<void>;
}

/** A running statement takes one of Node's four worker threads, and files and DNS need one too. */
const CONNECTIONS = 3;

/** Connects to a database, which stays the caller's to close. */
export async function openConnections(instance: DuckDBInstance): Promise<Connections> {
  const connections = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => instance.connect()),
  );
  const pool = new ConnectionPool(connections);
  const host: StreamHost = {
    connect: () => pool.use(() => instance.connect()),
    inTurn: (work, signal) => pool.use(work, signal),
  };
  const streams = new Set<AbortController>();

  return {
    use: (work, signal) => pool.use(work, signal),
    run: (statement, { signal }) =>
      pool.use((connection) => runStatement(connection, statement, signal), signal),
    async *stream(statement, { signal }) {
      signal?.throwIfAborted();
      const controller = new AbortController();
      const abort = (): void => controller.abort(signal?.reason);
      signal?.addEventListener('abort', abort);
      streams.add(controller);
      try {
        yield* streamStatement(host, statement, controller.signal);
      } finally {
        signal?.removeEventListener('abort', abort);
        streams.delete(controller);
      }
    },
    alone(work) {
      let hold = (): void => {};
      const done = new Promise<void>((resolve) => {
        let held = 0;
        hold = () => void (++held === CONNECTIONS && resolve());
      }).then(work);
      const holdUntilDone = (): Promise<unknown> => {
        hold();
        return done;
      };
      return Promise.all(connections.map(() => pool.use(holdUntilDone)));
    },
    async close() {
      for (const controller of streams) controller.abort(closedError());
      await pool.drain();
      for (const connection of connections) connection.closeSync();
    },
  };
}
