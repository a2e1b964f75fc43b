import type * as DuckDB from '@duckdb/node-api';
import { chunksOf, execute, interruptible } from '@imkit/sql';
import type { Cell } from '../row/codec';

/** Binds a value as text, and gives its placeholder, which must then appear in the statement. */
export type Bind = (text: string) => string;

/** A statement, or a function that writes one and binds its values. */
export type Sql = string | ((bind: Bind) => string);

/**
 * Text that needs no escaping, which is written into the statement. One with no parameters is
 * planned once instead of twice, and planning is most of a look-up.
 */
const PLAIN = /^[\w .:@+-]{0,200}$/;

/** A connection, for work that one signal aborts. */
export class Session {
  constructor(
    readonly connection: DuckDB.DuckDBConnection,
    readonly signal?: AbortSignal,
  ) {}

  /** Runs a statement, and gives how many rows it changed. */
  async run(sql: Sql): Promise<number> {
    return (await this.#execute(sql)).rowsChanged;
  }

  async rows(sql: Sql): Promise<Cell[][]> {
    return chunksOf(await this.#execute(sql)).flatMap((chunk) => chunk.convertRows(toCell));
  }

  /**
   * Runs work in a transaction of DuckDB's. An abort cannot leave the outcome in doubt. `schedule`
   * decides when the commit runs.
   */
  async atomically<Result>(
    work: () => Promise<Result>,
    schedule = (commit: () => Promise<unknown>): Promise<unknown> => commit(),
  ): Promise<Result> {
    const steady = new Session(this.connection);
    await steady.run('BEGIN');
    let result: Result;
    try {
      result = await work();
      this.signal?.throwIfAborted();
    } catch (error) {
      await steady.run('ROLLBACK');
      throw error;
    }
    await schedule(() => steady.run('COMMIT'));
    return result;
  }

  #execute(sql: Sql): Promise<DuckDB.DuckDBMaterializedResult> {
    const { connection, signal } = this;
    const parameters: string[] = [];
    const bind: Bind = (value) => (PLAIN.test(value) ? `'${value}'` : `$${parameters.push(value)}`);
    const text = typeof sql === 'string' ? sql : sql(bind);
    return parameters.length > 0
      ? execute(connection, { sql: text, parameters }, signal)
      : interruptible(connection, () => connection.run(text), signal);
  }
}

function toCell(value: DuckDB.DuckDBValue): Cell {
  if (typeof value !== 'object' || value === null) return value;
  if ('days' in value) return value.days;
  if ('micros' in value) return value.micros;
  return 'scale' in value ? value.value : ((value as DuckDB.DuckDBListValue).items as Cell);
}
