import type { Cell } from '../column/raw-column';
import { isFilled, type GridRow } from '../grid/grid-row';
import type { Job } from '../job';
import { GENERAL } from './number-format';
import { plainText, richText, type Sheet, type Workbook } from './workbook';
import { attribute, Tag, type XmlElement } from './xml';

const [ROW, CELL, VALUE, FORMULA] = [new Tag('row'), new Tag('c'), new Tag('v'), new Tag('f')];
const [addressOf, typeOf, styleOf] = [attribute('r'), attribute('t'), attribute('s')];
const HAS_CONTENT = /<(\w+:)?(v|is|f)[ >]/;
const UNSAVED = 'has a formula with no saved result, which a spreadsheet program adds on saving';

/** How many rows of a sheet have content. */
export async function countRows({ archive }: Workbook, sheet: Sheet): Promise<number> {
  let count = 0;
  for await (const [rows] of ROW.stream(archive.read(sheet.path))) {
    count += rows.filter(({ content }) => HAS_CONTENT.test(content)).length;
  }
  return count;
}

/** The rows of a sheet that are not blank, each up to its last value, and the greatest width. */
export async function readSheet(
  book: Workbook,
  sheet: Sheet,
  job: Job,
): Promise<{ rows: GridRow[]; width: number }> {
  const { skipLines = 0 } = job.options;
  const rows: GridRow[] = [];
  let [line, width] = [0, 0];
  for await (const [elements, done] of ROW.stream(book.archive.read(sheet.path))) {
    for (const row of elements) {
      line = Number(addressOf(row) ?? line + 1);
      if (line <= skipLines) continue;
      const cells = cellsOf(row, book, job);
      if (!cells) job.rejectRow(line, 'unreadable', UNSAVED);
      if (!cells?.some(isFilled)) continue;
      rows.push({ line, cells });
      job.checkSize(line, (width = Math.max(width, cells.length)));
    }
    job.advance('parsing', done);
  }
  return { rows, width };
}

/** Nothing, if the result of a formula is unknown. */
function cellsOf(row: XmlElement, book: Workbook, job: Job): Cell[] | undefined {
  const cells: Cell[] = [];
  let column = 0;
  for (const element of CELL.all(row.content)) {
    column = columnOf(addressOf(element) ?? '') || column + 1;
    const cell = cellOf(element, book);
    if (cell === undefined) return undefined;
    if (cell === null) continue;
    job.checkLimit('columns', column);
    while (cells.length < column) cells.push(null);
    cells[column - 1] = cell;
  }
  return cells;
}

/** The 28 of `AB7`. */
function columnOf(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) > 64; i++)
    column = column * 26 + address.charCodeAt(i) - 64;
  return column;
}

function cellOf(element: XmlElement, { strings, formats }: Workbook): Cell | undefined {
  const type = typeOf(element);
  if (type === 'inlineStr') return richText(element.content);
  const value = VALUE.first(element.content)?.content;
  if (!value) return type !== 'str' && FORMULA.first(element.content) ? undefined : null;
  if (type === 'e') return null;
  if (type === 'b') return String(value === '1' || value === 'true');
  const number = Number(value);
  if (type === 's') {
    if (strings[number] === undefined) throw new Error(`it lacks the string ${value}`);
    return strings[number];
  }
  if (type === 'str' || !Number.isFinite(number)) return plainText(value);
  // Programs other than Excel write integers that a float would change.
  if (/^-?\d{16,}$/.test(value)) return { numeral: value };
  return (formats[Number(styleOf(element) ?? 0)] ?? GENERAL)(number);
}
