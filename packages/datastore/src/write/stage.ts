import type { DuckDBAppender, DuckDBDataChunk, DuckDBValue } from '@duckdb/node-api';
import { DECIMAL_DIGITS, type Cell } from '../row/codec';
import type { FieldSchema } from '../schema/schema';
import type { Driver } from '../storage/driver';
import { POSITION } from '../storage/layout';
import type { Session } from '../storage/session';
import type { Table } from '../storage/table';

/** The most rows that DuckDB takes in one chunk. */
export const CHUNK = 2048;

/** A temporary table of rows on their way into a store. JavaScript holds one chunk of them at most. */
export class Stage {
  /** The number of rows so far. */
  size = 0;
  /** Used again and again, since only the garbage collector frees a chunk's native memory. */
  readonly #chunk: DuckDBDataChunk;
  readonly #converters: ((cell: NonNullable<Cell>) => DuckDBValue)[];
  #columns: DuckDBValue[][];

  constructor(
    /** The quoted name of its table, which has the fields' columns and then a position. */
    readonly sql: string,
    private readonly appender: DuckDBAppender,
    driver: Driver,
    fields: readonly FieldSchema[],
  ) {
    const types = Array.from({ length: fields.length + 1 }, (_, i) => appender.columnType(i));
    this.#chunk = driver.DuckDBDataChunk.create(types);
    this.#converters = fields.map((field) => converterOf(field, driver));
    this.#columns = types.map(() => []);
  }

  /** Takes the cells of a row, in the order of the fields. */
  push(cells: readonly Cell[], position = BigInt(this.size)): void {
    const [columns, converters] = [this.#columns, this.#converters];
    for (let i = 0; i < converters.length; i++) {
      const cell = cells[i] ?? null;
      columns[i]!.push(cell === null ? null : converters[i]!(cell));
    }
    this.size++;
    if (columns[converters.length]!.push(position) === CHUNK) this.#append();
  }

  /** Makes all the rows so far visible to statements. */
  flush(): void {
    this.#append();
    this.appender.flushSync();
  }

  /** An appender that was left to the garbage collector would write its rows at any time. */
  close(): void {
    this.appender.clear();
    this.appender.closeSync();
  }

  #append(): void {
    if (this.#columns[0]!.length === 0) return;
    this.#chunk.setColumns(this.#columns);
    this.appender.appendDataChunk(this.#chunk);
    this.#chunk.reset();
    this.#columns = this.#columns.map(() => []);
  }
}

/** The temporary tables of one transaction. A rollback drops them with all else. */
export class Scratch {
  readonly #stages = new Set<Stage>();
  #count = 0;

  constructor(private readonly driver: Driver) {}

  /** An empty stage for some fields of a table. */
  async stage(session: Session, table: Table, fields: readonly string[]): Promise<Stage> {
    const name = `stage_${this.#count++}`;
    const select = `SELECT ${table.columns(fields)}, rowid AS ${POSITION} FROM ${table.sql}`;
    await session.run(`CREATE TEMP TABLE ${name} AS ${select} LIMIT 0`);
    const appender = await session.connection.createAppender(name, 'main', 'temp');
    const schemas = fields.map((field) => table.field(field));
    const stage = new Stage(`temp.main.${name}`, appender, this.driver, schemas);
    this.#stages.add(stage);
    return stage;
  }

  async drop(session: Session, stage: Stage): Promise<void> {
    this.#stages.delete(stage);
    stage.close();
    await session.run(`DROP TABLE ${stage.sql}`);
  }

  close(): void {
    for (const stage of this.#stages) stage.close();
  }
}

function converterOf(
  { type, vector, scale = 0 }: FieldSchema,
  driver: Driver,
): (cell: NonNullable<Cell>) => DuckDBValue {
  if (vector) return (cell) => driver.listValue(cell as DuckDBValue[]);
  switch (type) {
    case 'decimal':
      return (cell) => driver.decimalValue(cell as bigint, DECIMAL_DIGITS, scale);
    case 'date':
      return (cell) => driver.dateValue(cell as number);
    case 'datetime':
      return (cell) => driver.timestampValue(cell as bigint);
    case 'timestamp':
      return (cell) => driver.timestampTZValue(cell as bigint);
    default:
      return (cell) => cell as DuckDBValue;
  }
}
