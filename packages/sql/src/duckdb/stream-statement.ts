import type { DuckDBConnection, DuckDBDataChunk } from '@duckdb/node-api';
import type { Cell, Statement } from '../database';
import { interruptible, readChunks } from './run-statement';

/** What a stream needs from its provider. */
export interface StreamHost {
  connect(): Promise<DuckDBConnection>;
  /** Runs work that takes a thread when its turn comes. */
  inTurn<Result>(work: () => Promise<Result>, signal: AbortSignal): Promise<Result>;
}

/**
 * Reads a statement's result a chunk at a time, each when it is asked for. It has a connection of
 * its own, so a slow reader keeps no scan waiting. An abort frees that at once, even between reads.
 */
export async function* streamStatement(
  host: StreamHost,
  { sql, parameters }: Statement,
  signal: AbortSignal,
): AsyncGenerator<Cell[][]> {
  signal.throwIfAborted();
  const connection = await host.connect();
  let running: Promise<unknown> = Promise.resolve();
  const step = <Result>(work: () => Promise<Result>): Promise<Result> =>
    (running = host.inTurn(() => interruptible(connection, work, signal), signal));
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
    // The driver ends a stream that failed as it ends any other. Only its transaction tells.
    await step(() => connection.run('SELECT 1').catch(refuseRest));
  } finally {
    signal.removeEventListener('abort', abort);
    await release();
  }
}

async function closeAfter(running: Promise<unknown>, connection: DuckDBConnection): Promise<void> {
  await Promise.allSettled([running]);
  // Closing alone would leave an unfinished statement its memory until garbage is collected.
  await Promise.allSettled([connection.run('ROLLBACK')]);
  connection.closeSync();
}

function refuseRest(cause: unknown): never {
  throw new Error('The rows stopped before their end. Scan them whole to see why.', { cause });
}
