import type { DuckDBAppender, DuckDBDataChunk, DuckDBValue } from '@duckdb/node-api';
import { DECIMAL_DIGITS, type EncodedCell } from '../row/codec';
import type { FieldSchema } from '../schema/schema';
import type { Driver } from '../storage/driver';
import { POSITION } from '../storage/layout';
import type { Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';

/** The maximum number of rows in a DuckDB data chunk. */
export const CHUNK_ROWS = 2048;

/**
 * A temporary table of rows that will be written to a store. JavaScript buffers at most one chunk.
 */
export class StagingTable {
  /** The number of rows pushed so far. */
  size = 0;
  /** The table's SQL name. */
  readonly sql: string;
  /** Reused, since only garbage collection frees a chunk's native memory. */
  readonly #chunk: DuckDBDataChunk;
  readonly #converters: ((cell: NonNullable<EncodedCell>) => DuckDBValue)[];
  #columns: DuckDBValue[][];

  constructor(
    /** The parts of the table's name. It has the fields' columns, then a position column. */
    readonly path: readonly string[],
    private readonly appender: DuckDBAppender,
    driver: Driver,
    fields: readonly FieldSchema[],
  ) {
    this.sql = path.join('.');
    const types = Array.from({ length: fields.length + 1 }, (_, i) => appender.columnType(i));
    this.#chunk = driver.DuckDBDataChunk.create(types);
    this.#converters = fields.map((field) => converterOf(field, driver));
    this.#columns = types.map(() => []);
  }

  /** Appends a row, given its cells in field order. */
  push(cells: readonly EncodedCell[], position = BigInt(this.size)): void {
    const [columns, converters] = [this.#columns, this.#converters];
    for (let i = 0; i < converters.length; i++) {
      const cell = cells[i] ?? null;
      columns[i]!.push(cell === null ? null : converters[i]!(cell));
    }
    this.size++;
    const positions = columns[converters.length]!;
    positions.push(position);
    if (positions.length === CHUNK_ROWS) this.#append();
  }

  /** Makes all the rows so far visible to statements. */
  flush(): void {
    this.#append();
    this.appender.flushSync();
  }

  /**
   * Discards buffered rows. An unclosed appender would write them whenever it is garbage collected.
   */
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

/** Creates and tracks the staging tables of one transaction. A rollback drops them too. */
export class StagingArea {
  readonly #stages = new Set<StagingTable>();
  #count = 0;

  constructor(private readonly driver: Driver) {}

  /** Creates an empty staging table for some fields of a table. */
  async create(
    session: Session,
    table: StoreTable,
    fields: readonly string[],
  ): Promise<StagingTable> {
    const name = `stage_${this.#count++}`;
    const select = `SELECT ${table.columns(fields)}, rowid AS ${POSITION} FROM ${table.sql}`;
    await session.run(`CREATE TEMP TABLE ${name} AS ${select} LIMIT 0`);
    const appender = await session.connection.createAppender(name, 'main', 'temp');
    const schemas = fields.map((field) => table.field(field));
    const stage = new StagingTable(['temp', 'main', name], appender, this.driver, schemas);
    this.#stages.add(stage);
    return stage;
  }

  async drop(session: Session, stage: StagingTable): Promise<void> {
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
): (cell: NonNullable<EncodedCell>) => DuckDBValue {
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
