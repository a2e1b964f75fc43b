import type * as DuckDB from '@duckdb/node-api';
import { chunksOf, execute, interruptible } from '@imkit/sql';
import type { EncodedCell } from '../row/codec';

/** Binds a value as text, and returns its placeholder, which must then appear in the statement. */
export type Bind = (text: string) => string;

/** A statement, or a function that writes one and binds its values. */
export type Sql = string | ((bind: Bind) => string);

/**
 * Matches text that needs no escaping, and so can be inlined. A statement without parameters is
 * planned once instead of twice, and planning is most of a lookup's time.
 */
const SAFE_TO_INLINE = /^[\w .:@+-]{0,200}$/;

/** Runs statements on one connection, and interrupts them when a signal aborts. */
export class Session {
  constructor(
    readonly connection: DuckDB.DuckDBConnection,
    readonly signal?: AbortSignal,
  ) {}

  /** Runs a statement, and returns the number of rows that it changed. */
  async run(sql: Sql): Promise<number> {
    return (await this.#execute(sql)).rowsChanged;
  }

  async rows(sql: Sql): Promise<EncodedCell[][]> {
    return chunksOf(await this.#execute(sql)).flatMap((chunk) => chunk.convertRows(toCell));
  }

  /**
   * Runs work in a DuckDB transaction. BEGIN, COMMIT and ROLLBACK ignore the signal, so an abort
   * never leaves the outcome unknown. `schedule` decides when the commit runs.
   */
  async atomically<Result>(
    work: () => Promise<Result>,
    schedule = (commit: () => Promise<unknown>): Promise<unknown> => commit(),
  ): Promise<Result> {
    const unabortable = new Session(this.connection);
    await unabortable.run('BEGIN');
    let result: Result;
    try {
      result = await work();
      this.signal?.throwIfAborted();
    } catch (error) {
      await unabortable.run('ROLLBACK');
      throw error;
    }
    await schedule(() => unabortable.run('COMMIT'));
    return result;
  }

  #execute(sql: Sql): Promise<DuckDB.DuckDBMaterializedResult> {
    const { connection, signal } = this;
    const parameters: string[] = [];
    const bind: Bind = (value) =>
      SAFE_TO_INLINE.test(value) ? `'${value}'` : `$${parameters.push(value)}`;
    const text = typeof sql === 'string' ? sql : sql(bind);
    return parameters.length > 0
      ? execute(connection, { sql: text, parameters }, signal)
      : interruptible(connection, () => connection.run(text), signal);
  }
}

function toCell(value: DuckDB.DuckDBValue): EncodedCell {
  if (typeof value !== 'object' || value === null) return value;
  if ('days' in value) return value.days;
  if ('micros' in value) return value.micros;
  return 'scale' in value ? value.value : ((value as DuckDB.DuckDBListValue).items as EncodedCell);
}
