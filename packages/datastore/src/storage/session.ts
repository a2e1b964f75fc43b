import type * as DuckDB from '@duckdb/node-api';
import { chunksOf, execute } from '@imkit/sql';
import type { Cell } from '../row/codec';

/** Binds a value as text, and gives its placeholder, which must then appear in the statement. */
export type Bind = (text: string) => string;

/** A statement, or a function that writes one and binds its values. */
export type Sql = string | ((bind: Bind) => string);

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
    const parameters: string[] = [];
    const text = typeof sql === 'string' ? sql : sql((value) => `$${parameters.push(value)}`);
    return execute(this.connection, { sql: text, parameters }, this.signal);
  }
}

function toCell(value: DuckDB.DuckDBValue): Cell {
  if (typeof value !== 'object' || value === null) return value;
  if ('days' in value) return value.days;
  if ('micros' in value) return value.micros;
  return 'scale' in value ? value.value : ((value as DuckDB.DuckDBListValue).items as Cell);
}
