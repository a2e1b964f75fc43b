import type { DuckDBConnection, DuckDBValue } from '@duckdb/node-api';
import { ImkitError } from '@imkit/engine';
import type { Cell, Statement } from '../database';

const DAY = 86_400_000;
const INTERRUPT_EVERY_MS = 5;

/** Runs a statement and reads its columns. An abort interrupts it. */
export async function runStatement(
  connection: DuckDBConnection,
  { sql, parameters }: Statement,
  signal?: AbortSignal,
): Promise<Cell[][]> {
  signal?.throwIfAborted();
  let interrupting: ReturnType<typeof setInterval> | undefined;
  const interrupt = (): void => {
    connection.interrupt();
    // DuckDB forgets an interrupt that comes before the statement has started.
    interrupting ??= setInterval(interrupt, INTERRUPT_EVERY_MS);
  };
  signal?.addEventListener('abort', interrupt);
  try {
    const result = await connection.run(sql, [...parameters]);
    signal?.throwIfAborted();
    const columns = Array.from({ length: result.columnCount }, (): Cell[] => []);
    for (let index = 0; index < result.chunkCount; index++) {
      const chunk = result.getChunk(index);
      columns.forEach((cells, column) =>
        chunk.visitColumnValues(column, (value) => cells.push(toCell(value))),
      );
    }
    return columns;
  } catch (cause) {
    signal?.throwIfAborted();
    throw new ImkitError('PROVIDER_FAILED', `DuckDB failed: ${reasonOf(cause)}`, { cause });
  } finally {
    signal?.removeEventListener('abort', interrupt);
    clearInterval(interrupting);
  }
}

/** The first line of a driver's error. The rest quotes SQL, and stays in the error's `cause`. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n', 1).join();
}

function toCell(value: DuckDBValue): Cell {
  if (typeof value !== 'object' || value === null) return value;
  if ('micros' in value) return Number(value.micros / 1000n);
  return 'days' in value ? value.days * DAY : value.toString();
}
