import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import type { Database } from '../database';
import { closedError, ConnectionPool } from './connection-pool';
import { runStatement } from './run-statement';
import { Snapshots } from './snapshots';
import { streamStatement, type StreamHost } from './stream-statement';

/** Pooled connections to one database, which limit how many statements run at once. */
export interface DuckDBConnections {
  /** How many statements can run at once. */
  readonly concurrency: number;
  readonly use: ConnectionPool<DuckDBConnection>['use'];
  readonly run: Database['run'];
  readonly stream: Database['stream'];
  readonly snapshots: Snapshots;
  /** Runs work with every connection reserved: after earlier statements, and before later ones. */
  runExclusive(work: () => Promise<unknown>): Promise<unknown>;
  /** Fails the open streams, which releases their transactions. */
  abortStreams(reason: unknown): void;
  /** Aborts open streams, waits for other work, then disconnects. */
  close(): Promise<void>;
}

/**
 * A running statement occupies one of Node's four worker threads. One is left for files and DNS.
 */
const POOL_SIZE = 3;

/** Opens the connections. The caller still has to close the instance. */
export async function openConnections(
  instance: DuckDBInstance,
  size = POOL_SIZE,
): Promise<DuckDBConnections> {
  const connections = await Promise.all(Array.from({ length: size }, () => instance.connect()));
  const pool = new ConnectionPool(connections);
  const host: StreamHost = {
    connect: () => pool.use(() => instance.connect()),
    schedule: (work, signal) => pool.use(work, signal),
  };
  const streams = new Set<AbortController>();
  const snapshots = new Snapshots(instance, pool);
  const abortStreams = (reason: unknown): void => {
    for (const controller of streams) controller.abort(reason);
  };

  return {
    concurrency: connections.length,
    snapshots,
    abortStreams,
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
    runExclusive(work) {
      let onReserved = (): void => {};
      const done = new Promise<void>((resolve) => {
        let reserved = 0;
        onReserved = () => {
          reserved++;
          if (reserved === size) resolve();
        };
      }).then(work);
      const reserveUntilDone = (): Promise<unknown> => {
        onReserved();
        return done;
      };
      return Promise.all(connections.map(() => pool.use(reserveUntilDone)));
    },
    async close() {
      abortStreams(closedError());
      const batches = snapshots.close();
      if (batches) await batches;
      await pool.drain();
      for (const connection of connections) connection.closeSync();
    },
  };
}
