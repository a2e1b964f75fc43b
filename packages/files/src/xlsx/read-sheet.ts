import type { RawCell } from '../column/raw-column';
import { isFilled, type GridRow } from '../grid/grid-row';
import type { ReadContext } from '../read-context';
import { CellReader } from './cell-reader';
import { parseXml, type XmlHandler } from './parse-xml';
import type { Sheet, Workbook } from './workbook';

const UNSAVED = 'has a formula with no saved result, which a spreadsheet program adds on saving';

/** Counts the rows of a sheet that have a value or a formula. */
export async function countRows({ archive }: Workbook, sheet: Sheet): Promise<number> {
  let count = 0;
  let hasContent = false;
  await parseXml(archive.read(sheet.path), {
    open(element) {
      if (element === 'row') hasContent = false;
    },
    text(text) {
      hasContent ||= text.trim() !== '';
    },
    close(element) {
      if (element === 'row' && hasContent) count++;
    },
  });
  return count;
}

/** Reads a sheet's non-blank rows, each up to its last value. `width` is that of the longest. */
export async function readSheet(
  book: Workbook,
  sheet: Sheet,
  context: ReadContext,
): Promise<{ rows: GridRow[]; width: number }> {
  const { skipLines = 0 } = context.options;
  const reader = new CellReader(book);
  const rows: GridRow[] = [];
  let width = 0;
  let line = 0;
  let column = 0;
  /** The cells of the current row. Undefined between rows, and in a skipped or rejected row. */
  let cells: RawCell[] | undefined;

  function endCell(row: RawCell[]): void {
    const cell = reader.finish();
    if (cell === undefined) {
      context.rejectRow(line, 'unreadable', UNSAVED);
      cells = undefined;
    } else if (cell !== null) {
      context.checkLimit('columns', column);
      while (row.length < column) row.push(null);
      row[column - 1] = cell;
    }
  }

  function endRow(row: RawCell[]): void {
    cells = undefined;
    if (!row.some(isFilled)) return;
    rows.push({ line, cells: row });
    width = Math.max(width, row.length);
    context.checkSize(line, width);
  }

  const handler: XmlHandler = {
    open(element, attributes) {
      if (element === 'row') {
        line = Number(attributes.r ?? line + 1);
        column = 0;
        cells = line <= skipLines ? undefined : [];
      } else if (cells && element === 'c') {
        column = columnNumber(attributes.r ?? '') || column + 1;
        reader.start(attributes);
      } else if (cells) reader.open(element);
    },
    text: (text) => reader.text(text),
    close(element) {
      if (!cells) return;
      if (element === 'c') endCell(cells);
      else if (element === 'row') endRow(cells);
      else reader.close(element);
    },
  };
  await parseXml(book.archive.read(sheet.path), handler, (done) =>
    context.setProgress('parsing', done),
  );
  return { rows, width };
}

/** The column of a cell address, counted from 1: `AB7` gives 28. An empty address gives 0. */
function columnNumber(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) > 64; i++)
    column = column * 26 + address.charCodeAt(i) - 64;
  return column;
}
