import { didYouMean, quote, timeText, type CodedColumn } from '@imkit/engine';
import readWorkbook, { type Sheet } from 'read-excel-file/universal';
import type { Cell } from '../column/raw-column';
import { readGrid } from '../grid/read-grid';
import { DAY, EXCEL_DAY_ZERO } from '../infer/parse-date';
import type { Job } from '../job';
import { clockText } from './stored-type';
import { unpackWorkbook } from './unpack-workbook';

/** Reads one sheet of a workbook. */
export async function readXlsx(bytes: Uint8Array, job: Job): Promise<CodedColumn[]> {
  let sheets: Sheet[];
  try {
    sheets = await readWorkbook(await unpackWorkbook(bytes, job), { trim: false });
  } catch (cause) {
    throw job.damaged('an xlsx workbook', cause);
  }
  job.advance('parsing', 0.8);
  const { data } = chooseSheet(sheets, job);
  const rows = data.map((cells, i) => ({ line: i + 1, cells: cells.map(toCell) }));
  return readGrid(rows, job);
}

function chooseSheet(sheets: readonly Sheet[], job: Job): Pick<Sheet, 'data'> {
  const { sheet } = job.options;
  const names = sheets.map((each) => each.sheet);
  if (sheet !== undefined) {
    const chosen = sheets[typeof sheet === 'number' ? sheet - 1 : names.indexOf(sheet)];
    if (chosen) return chosen;
    throw job.error(
      'INVALID_OPTION',
      `it has no sheet ${quote(sheet)}.${didYouMean(sheet, names)}`,
    );
  }
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length <= 1) return filled[0] ?? { data: [] };
  const choices = filled.map(({ sheet, data }) => ({
    value: sheet,
    label: `${sheet} (${data.length} ${data.length === 1 ? 'row' : 'rows'})`,
  }));
  throw job.ambiguity('it has more than one sheet.', { option: 'sheet', choices });
}

function toCell(value: unknown): Cell {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return String(value);
  // Excel shows and compares 15 digits. What a formula leaves beyond them is noise.
  if (typeof value === 'number') {
    return { numeral: String(Number.isInteger(value) ? value : Number(value.toPrecision(15))) };
  }
  if (!(value instanceof Date)) return null;
  // The decoder rounds fractions of a day down, which leaves some times a millisecond short.
  const time = value.getTime() + ((value.getTime() + 1) % 1000 === 0 ? 1 : 0);
  if (time >= EXCEL_DAY_ZERO && time < EXCEL_DAY_ZERO + 60 * DAY)
    return clockText(time - EXCEL_DAY_ZERO);
  return timeText(time, time % DAY === 0 ? 'date' : 'datetime');
}
