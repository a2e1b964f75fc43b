import type { CodedColumn } from '@imkit/engine';
import type { RawCell } from '../column/raw-column';
import type { GridRow } from '../grid/grid-row';
import { typeTable } from '../infer/type-table';
import { nextLine } from '../input/lines';
import type { ReadContext } from '../read-context';
import { findRows, findLists, readColumnwise } from './find-rows';
import { COMMA, JsonCursor, JsonSyntaxError, LIST, OBJECT } from './json-cursor';
import { readLists } from './read-lists';
import { RecordTable } from './record-table';

/** How many bytes are parsed between chances to yield. */
const SLICE_BYTES = 2 ** 15;

/** Reads JSON or JSON Lines. File names often confuse the two, so the content decides. */
export async function readJson(
  bytes: Uint8Array,
  format: 'json' | 'jsonl',
  context: ReadContext,
): Promise<CodedColumn[]> {
  const cursor = new JsonCursor(bytes, context);
  try {
    const first = cursor.peek();
    if (first !== OBJECT && first !== LIST && format === 'json') throw cursor.syntaxError('[ or {');
    if (first === LIST && !isJsonLinesOfLists(cursor)) return await readList(cursor, true);
    if (first !== OBJECT || format === 'jsonl') return await readLines(cursor);

    const start = cursor.copy();
    const lists = await findLists(cursor);
    if (cursor.peek() !== undefined) return await readLines(start);
    const rows = findRows(lists, context);
    if (rows) {
      const names = rows.names && readCells(rows.names);
      return await readList(cursor.moveTo(rows.list), false, names);
    }
    const table = await readColumnwise(start.copy());
    return await (table ? typeTable(table, context) : readLines(start));
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const { line } = cursor;
    throw context.error('INVALID_FILE', `line ${line} ${error.message}. Correct it.`, { line });
  }
}

/** Whether the list at the cursor holds only plain values, and is followed by another list. */
function isJsonLinesOfLists(cursor: JsonCursor): boolean {
  const ahead = cursor.copy();
  try {
    for (const values = ahead.values(); !values.next().done; ahead.skip()) {
      if (ahead.peek() === OBJECT || ahead.peek() === LIST) return false;
    }
  } catch {
    return false;
  }
  return ahead.peek() === LIST;
}

function readList(
  cursor: JsonCursor,
  isWholeFile: boolean,
  names?: GridRow,
): Promise<CodedColumn[]> {
  function* rows(add: () => void): Generator<void> {
    for (const values = cursor.values(); !values.next().done;) yield add();
    if (isWholeFile && cursor.peek() !== undefined) throw cursor.syntaxError('the end of the file');
  }
  return collect(cursor, rows, names);
}

function readLines(cursor: JsonCursor): Promise<CodedColumn[]> {
  function* rows(add: () => void): Generator<void> {
    while (cursor.peek() !== undefined) {
      const { position, line } = cursor;
      try {
        add();
        if (cursor.bytes[cursor.position] === COMMA) cursor.position++;
      } catch (error) {
        if (!(error instanceof JsonSyntaxError)) throw error;
        cursor.context.rejectRow(line, 'unreadable', error.message);
        cursor.moveTo({ position: nextLine(cursor.bytes, position), line: line + 1 });
      }
      yield;
    }
  }
  return collect(cursor, rows);
}

/** Gathers rows that are all objects, all lists of cells, or all plain values. */
async function collect(
  cursor: JsonCursor,
  rows: (add: () => void) => Generator<void>,
  names?: GridRow,
): Promise<CodedColumn[]> {
  const { context, bytes } = cursor;
  const records = new RecordTable(cursor);
  const grid: GridRow[] = [];
  let expected: string | undefined;

  function add(): void {
    const first = cursor.peek();
    const kind = first === OBJECT ? 'an object' : first === LIST ? 'a list' : 'a plain value';
    if (kind !== (expected ?? kind)) throw cursor.syntaxError(`${expected}, as in the rows before`);
    if (first === LIST) grid.push(readCells(cursor));
    else records.add();
    expected = kind;
  }

  let pauseAt = SLICE_BYTES;
  for (const steps = rows(add); !steps.next().done;) {
    if (cursor.position < pauseAt) continue;
    pauseAt = cursor.position + SLICE_BYTES;
    context.setProgress('parsing', cursor.position / bytes.length);
    await context.yieldIfDue();
  }
  context.checkRows();
  if (grid.length === 0) return typeTable(records.finish(), context);
  return readLists(grid, names, context);
}

function readCells(cursor: JsonCursor): GridRow {
  const { line } = cursor;
  const cells: RawCell[] = [];
  for (const values = cursor.values(); !values.next().done;) cells.push(cursor.read());
  return { line, cells };
}
