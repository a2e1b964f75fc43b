import type { CodedColumn } from '@imkit/engine';
import { cellText, withoutUnused, type RawColumn, type RawTable } from '../column/raw-column';
import { parseNumber } from '../infer/parse-number';
import { typeTable } from '../infer/type-table';
import type { Job } from '../job';
import { isBlank, isFilled, kindOf } from './grid-row';

const TOTAL = /^\s*((grand )?totals?|totaa?le?|sum|summe|gesamt)\s*:?\s*$/i;
const MOST_NOTES = 10;

/** Types the columns of a text file or a sheet, less its margins and its row of totals. */
export function typeGrid(table: RawTable, job: Job): Promise<CodedColumn[]> {
  let columns = table.columns.filter(({ name, cells }) => !isBlank([name]) || !isBlank(cells));
  const { totalRow } = job.options;
  const rowCount = columns[0]?.codes.length ?? 0;
  const last = totalRow ? rowCount - 1 : aboveNotes(columns, rowCount);
  if (last >= 0 && (totalRow ?? holdsTotals(columns, last))) {
    for (let row = last; row < rowCount; row++) {
      job.skipped.push({ line: table.lineOf(row), reason: row === last ? 'total' : 'comment' });
    }
    columns = columns.map((column) =>
      withoutUnused({ ...column, codes: column.codes.subarray(0, last) }),
    );
  }
  return typeTable({ ...table, columns }, job);
}

/** The last row that has more than a note such as "Source: our survey". */
function aboveNotes(columns: readonly RawColumn[], rowCount: number): number {
  const isNote = (row: number): boolean => {
    const filled = columns.map(({ cells, codes }) => cells[codes[row]!] ?? null).filter(isFilled);
    return filled.length === 1 && kindOf(filled[0]!) === 'text';
  };
  let row = rowCount - 1;
  while (row > 0 && row >= rowCount - MOST_NOTES && isNote(row)) row--;
  return row;
}

/** The label alone is not enough, since Total is also a company. */
function holdsTotals(columns: readonly RawColumn[], row: number): boolean {
  const isLabel = ({ cells, codes }: RawColumn): boolean =>
    TOTAL.test(cellText(cells[codes[row]!]));
  return (
    columns.some(isLabel) &&
    columns.some((column) => addsUp(column, row, '.') || addsUp(column, row, ','))
  );
}

function addsUp({ cells, codes }: RawColumn, row: number, decimal: '.' | ','): boolean {
  const numbers = cells.map((cell) =>
    Number(parseNumber(cellText(cell).trim(), decimal)?.value ?? 0),
  );
  const total = numbers[codes[row]!]!;
  const sum = codes.subarray(0, row).reduce((sum, code) => sum + numbers[code]!, 0);
  return row > 1 && total !== 0 && Math.abs(sum - total) <= 0.005 + Math.abs(total) * 1e-9;
}
