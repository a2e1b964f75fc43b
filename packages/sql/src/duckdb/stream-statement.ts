import type { DuckDBConnection, DuckDBDataChunk } from '@duckdb/node-api';
import type { ResultCell, Statement } from '../database';
import { interruptible, readChunks, rollBackAndClose } from './run-statement';

/** What a stream needs from its provider. */
export interface StreamHost {
  connect(): Promise<DuckDBConnection>;
  /** Queues work that occupies a thread, so that it counts towards the pool's limit. */
  schedule<Result>(work: () => Promise<Result>, signal: AbortSignal): Promise<Result>;
}

/**
 * Streams a statement's result, fetching each chunk on demand. It uses a dedicated connection, so a
 * slow reader blocks no scan. An abort closes that connection at once, even between reads.
 */
export async function* streamStatement(
  host: StreamHost,
  { sql, parameters }: Statement,
  signal: AbortSignal,
): AsyncGenerator<ResultCell[][]> {
  signal.throwIfAborted();
  const connection = await host.connect();
  let running: Promise<unknown> = Promise.resolve();
  const step = <Result>(work: () => Promise<Result>): Promise<Result> =>
    (running = host.schedule(() => interruptible(connection, work, signal), signal));
  let released: Promise<void> | undefined;
  const release = (): Promise<void> => (released ??= closeAfter(running, connection));
  const abort = (): void => void release();
  signal.addEventListener('abort', abort);
  try {
    const result = await step(async () => {
      await connection.run('BEGIN');
      return connection.stream(sql, [...parameters]);
    });
    const next = (): Promise<DuckDBDataChunk | null> => step(() => result.fetchChunk());
    for (let chunk = await next(); chunk?.rowCount; chunk = await next()) {
      yield readChunks([chunk], result.columnCount);
    }
    // The driver ends a failed stream without an error. The failure shows only in the aborted
    // transaction, where the next statement fails.
    await step(() => connection.run('SELECT 1').catch(throwIncomplete));
  } finally {
    signal.removeEventListener('abort', abort);
    await release();
  }
}

async function closeAfter(running: Promise<unknown>, connection: DuckDBConnection): Promise<void> {
  await Promise.allSettled([running]);
  // Without a rollback, an unfinished statement keeps its memory until garbage collection.
  await rollBackAndClose(connection);
}

function throwIncomplete(cause: unknown): never {
  throw new Error('The rows stopped before their end. Scan them whole to see why.', { cause });
}
