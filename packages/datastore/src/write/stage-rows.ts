import { setImmediate } from 'node:timers/promises';
import {
  checkColumns,
  ImkitError,
  isColumnTable,
  isTime,
  quote,
  timeText,
  untilAborted,
  type CodedColumn,
  type ColumnTable,
} from '@imkit/engine';
import type { EncodedCell } from '../row/codec';
import { parseVector } from '../row/parse-vector';
import { cellEncoder, rowEncoder, unknownFieldError } from '../row/row-codec';
import { namesOf, type FieldSchema, type StoreSchema } from '../schema/schema';
import { CHUNK_ROWS, type StagingTable } from './staging-table';

/** How many cells to stage before yielding to the event loop, for aborts and for other work. */
const CELLS_PER_YIELD = 32 * CHUNK_ROWS;

/** Validates the rows given to `add`, pushes them to a staging table, and returns their count. */
export async function stageRows(
  stage: StagingTable,
  store: StoreSchema,
  rows: unknown,
  signal: AbortSignal | undefined,
): Promise<number> {
  const rowsPerYield = Math.ceil(CELLS_PER_YIELD / store.fields.length);
  let row = 0;
  /** Stages one row. Returns a promise to await when it is time to yield. */
  function stageRow(cells: EncodedCell[]): Promise<void> | undefined {
    signal?.throwIfAborted();
    stage.push(cells);
    return ++row % rowsPerYield === 0 ? setImmediate() : undefined;
  }

  const encode = rowEncoder(store);
  if (isColumnTable(rows)) {
    const columns = columnEncoders(store, rows);
    while (row < rows.rowCount) {
      const pause = stageRow(columns.map((cellAt) => cellAt(row)));
      if (pause) await pause;
    }
  } else if (typeof rows === 'object' && rows !== null && Symbol.iterator in rows) {
    for (const input of rows as Iterable<unknown>) {
      const pause = stageRow(encode(input, row));
      if (pause) await pause;
    }
  } else if (typeof rows === 'object' && rows !== null && Symbol.asyncIterator in rows) {
    const drain = async (): Promise<void> => {
      for await (const input of rows as AsyncIterable<unknown>) {
        const pause = stageRow(encode(input, row));
        if (pause) await pause;
      }
    };
    // A stalled iterable must not block a rollback.
    await untilAborted(drain(), signal);
  } else {
    const given = rows instanceof Promise ? 'a promise. Await it first' : quote(rows);
    const message = `add needs a list or another iterable of rows, or a table from readTable, not ${given}.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  return row;
}

/** For each field, a function that encodes its value at a row of a column table. */
function columnEncoders(store: StoreSchema, table: ColumnTable): ((row: number) => EncodedCell)[] {
  checkColumns(store.name, table);
  const unknown = table.columns.find(({ name }) => !namesOf(store.fields).includes(name));
  if (unknown) throw unknownFieldError(store, 0, unknown.name);
  return store.fields.map((field) => {
    const encode = cellEncoder(store, field);
    const column = table.columns.find(({ name }) => name === field.name);
    if (!column) return (row) => encode(undefined, row);
    // Each distinct value is encoded once, at the first row that has it.
    const cells = new Array<EncodedCell | undefined>(column.dictionary.length);
    return (row) => {
      const code = column.codes[row]!;
      return (cells[code] ??= encode(inputOf(column, code, field), row));
    };
  });
}

function inputOf({ type, dictionary }: CodedColumn, code: number, field: FieldSchema): unknown {
  const value = dictionary[code] ?? null;
  if (value === null) return null;
  if (isTime(type)) return timeText(Number(value), type);
  if (field.vector && typeof value === 'string') return parseVector(value);
  // A file reader infers integers from a column of digits, even where it is meant as text.
  return field.type === 'string' && type === 'integer' ? String(value) : value;
}
