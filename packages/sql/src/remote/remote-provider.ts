import { deferred, type Provider, type ScanTraits } from '@imkit/engine';
import type { Database, SnapshotReader } from '../database';
import { closedError } from '../duckdb/connection-pool';
import { sqlProvider } from '../sql-provider';

/** A provider that holds connections to a database server. */
export interface RemoteProvider extends Provider {
  /** Aborts open streams, waits for running scans, then closes the connections that it opened. */
  close(): Promise<void>;
}

/** The default size of the pool in each driver. */
const DEFAULT_CONNECTIONS = 10;

/** Adds `close` to a SQL provider. `dispose` is called once it is closed and no scan is running. */
export function remoteProvider(
  database: Database,
  traits: ScanTraits,
  dispose: () => Promise<void>,
): RemoteProvider {
  const running = new Set<Promise<unknown>>();
  const streams = new Set<AbortController>();
  let closing: Promise<void> | undefined;

  function track<Result>(work: () => Promise<Result>): Promise<Result> {
    if (closing) return Promise.reject(closedError());
    const promise = work();
    running.add(promise);
    return promise.finally(() => running.delete(promise));
  }

  /** Counts a reader as running until it is closed. */
  function trackReader(opening: Promise<SnapshotReader>): Promise<SnapshotReader> {
    const closed = deferred<void>();
    void track(() => closed.promise);
    opening.catch(() => closed.resolve());
    return opening.then((reader) => ({ ...reader, close: () => closed.resolve(reader.close()) }));
  }

  const { dialect, narrowing, openReaders } = database;
  const provider = sqlProvider(
    {
      dialect: typeof dialect === 'function' ? (options) => track(() => dialect(options)) : dialect,
      ...(narrowing && { narrowing }),
      concurrency: database.concurrency ?? DEFAULT_CONNECTIONS,
      describe: (table, options) => track(() => database.describe(table, options)),
      run: (statement, options) => track(() => database.run(statement, options)),
      openReaders:
        openReaders &&
        ((batch) =>
          closing ? [Promise.reject(closedError())] : openReaders(batch).map(trackReader)),
      async *stream(statement, { signal }) {
        if (closing) throw closedError();
        const controller = new AbortController();
        streams.add(controller);
        try {
          yield* database.stream(statement, {
            signal: AbortSignal.any([controller.signal, signal ?? controller.signal]),
          });
        } finally {
          streams.delete(controller);
        }
      },
    },
    traits,
  );

  function close(): Promise<void> {
    for (const stream of streams) stream.abort(closedError());
    return (closing ??= Promise.allSettled(running).then(dispose));
  }
  return { ...provider, close };
}
