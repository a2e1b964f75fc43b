import type {
  DuckDBConnection,
  DuckDBDataChunk,
  DuckDBMaterializedResult,
  DuckDBValue,
} from '@duckdb/node-api';
import { ImkitError } from '@imkit/engine';
import type { ResultCell, Statement } from '../database';

const DAY = 86_400_000;
const INTERRUPT_EVERY_MS = 5;

/** Runs a statement and reads its columns. An abort interrupts it. */
export async function runStatement(
  connection: DuckDBConnection,
  statement: Statement,
  signal?: AbortSignal,
): Promise<ResultCell[][]> {
  const result = await execute(connection, statement, signal);
  return readChunks(chunksOf(result), result.columnCount);
}

/** Runs a statement and returns the driver's result. An abort interrupts it. */
export function execute(
  connection: DuckDBConnection,
  { sql, parameters }: Statement,
  signal?: AbortSignal,
): Promise<DuckDBMaterializedResult> {
  const work = async (): Promise<DuckDBMaterializedResult> => {
    // `connection.run` would first wait for a thread just to split the text into statements.
    const prepared = await connection.prepare(sql);
    try {
      prepared.bind([...parameters]);
      return await prepared.run();
    } finally {
      // The oldest driver leaves this to the garbage collector.
      if ('destroySync' in prepared) prepared.destroySync();
    }
  };
  return interruptible(connection, work, signal);
}

/** All the chunks of a result. */
export function chunksOf(result: DuckDBMaterializedResult): DuckDBDataChunk[] {
  return Array.from({ length: result.chunkCount }, (_, i) => result.getChunk(i));
}

/** The cells of some chunks, by column. */
export function readChunks(
  chunks: readonly DuckDBDataChunk[],
  columnCount: number,
): ResultCell[][] {
  return Array.from({ length: columnCount }, (_, column) => {
    const cells: ResultCell[] = [];
    for (const chunk of chunks)
      chunk.visitColumnValues(column, (value) => cells.push(toCell(value)));
    return cells;
  });
}

/** Runs work on a connection, and interrupts the connection if the signal aborts. */
export async function interruptible<Result>(
  connection: DuckDBConnection,
  work: () => Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  signal?.throwIfAborted();
  let interruptTimer: ReturnType<typeof setInterval> | undefined;
  const interrupt = (): void => {
    connection.interrupt();
    // DuckDB ignores an interrupt that arrives before the statement starts, so keep sending them.
    interruptTimer ??= setInterval(interrupt, INTERRUPT_EVERY_MS);
  };
  signal?.addEventListener('abort', interrupt);
  try {
    const result = await work();
    signal?.throwIfAborted();
    return result;
  } catch (cause) {
    signal?.throwIfAborted();
    throw new ImkitError('PROVIDER_FAILED', `DuckDB failed: ${errorSummary(cause)}`, { cause });
  } finally {
    signal?.removeEventListener('abort', interrupt);
    clearInterval(interruptTimer);
  }
}

/**
 * Closes a connection that may be in a transaction. If closing had to roll that back, and the
 * database had been disabled by a failed checkpoint, DuckDB would abort the whole process.
 */
export async function rollBackAndClose(connection: DuckDBConnection): Promise<void> {
  await Promise.allSettled([connection.run('ROLLBACK')]);
  connection.closeSync();
}

/** The first line of a driver's error. The rest quotes SQL, and stays in the error's `cause`. */
export function errorSummary(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n', 1).join();
}

function toCell(value: DuckDBValue): ResultCell {
  if (typeof value !== 'object' || value === null) return value;
  if ('micros' in value) return Number(value.micros / 1000n);
  return 'days' in value ? value.days * DAY : value.toString();
}
