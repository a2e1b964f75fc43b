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
import type { Cell } from '../row/codec';
import { parseVector } from '../row/parse-vector';
import { cellReader, rowReader, unknownField } from '../row/row-codec';
import { namesOf, type FieldSchema, type StoreSchema } from '../schema/schema';
import { CHUNK, type Stage } from './stage';

/** How many rows to take before other work, such as an abort, gets a turn. */
const TURN = 8 * CHUNK;

/** Checks the rows given to `add`, pushes them to a stage, and gives their number. */
export async function stageRows(
  stage: Stage,
  store: StoreSchema,
  rows: unknown,
  signal: AbortSignal | undefined,
): Promise<number> {
  let row = 0;
  /** Gives a promise when it is time to pause. */
  function take(cells: Cell[]): Promise<void> | undefined {
    signal?.throwIfAborted();
    stage.push(cells);
    return ++row % TURN === 0 ? setImmediate() : undefined;
  }

  const read = rowReader(store);
  if (isColumnTable(rows)) {
    const columns = columnReaders(store, rows);
    while (row < rows.rowCount) {
      const pause = take(columns.map((cellAt) => cellAt(row)));
      if (pause) await pause;
    }
  } else if (typeof rows === 'object' && rows !== null && Symbol.iterator in rows) {
    for (const input of rows as Iterable<unknown>) {
      const pause = take(read(input, row));
      if (pause) await pause;
    }
  } else if (typeof rows === 'object' && rows !== null && Symbol.asyncIterator in rows) {
    const drain = async (): Promise<void> => {
      for await (const input of rows as AsyncIterable<unknown>) {
        const pause = take(read(input, row));
        if (pause) await pause;
      }
    };
    // A source that has stalled must not hold up a rollback.
    await untilAborted(drain(), signal);
  } else {
    const given = rows instanceof Promise ? 'a promise. Await it first' : quote(rows);
    const message = `add needs a list or another iterable of rows, or a table from readTable, not ${given}.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  return row;
}

/** For each field, the cell at a row of typed columns. */
function columnReaders(store: StoreSchema, table: ColumnTable): ((row: number) => Cell)[] {
  checkColumns(store.name, table);
  const unknown = table.columns.find(({ name }) => !namesOf(store.fields).includes(name));
  if (unknown) throw unknownField(store, 0, unknown.name);
  return store.fields.map((field) => {
    const read = cellReader(store, field);
    const column = table.columns.find(({ name }) => name === field.name);
    if (!column) return (row) => read(undefined, row);
    // Each distinct value is read once, at the first row that has it.
    const cells = new Array<Cell | undefined>(column.dictionary.length);
    return (row) => {
      const code = column.codes[row]!;
      return (cells[code] ??= read(inputOf(column, code, field), row));
    };
  });
}

function inputOf({ type, dictionary }: CodedColumn, code: number, field: FieldSchema): unknown {
  const value = dictionary[code] ?? null;
  if (value === null) return null;
  if (isTime(type)) return timeText(Number(value), type);
  if (field.vector && typeof value === 'string') return parseVector(value);
  // A file cannot say that a column of digits is text.
  return field.type === 'string' && type === 'integer' ? String(value) : value;
}
