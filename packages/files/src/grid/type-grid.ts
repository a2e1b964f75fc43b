import type { CodedColumn } from '@imkit/engine';
import { cellText, withoutUnused, type RawColumn, type RawTable } from '../column/raw-column';
import { parseNumber } from '../infer/parse-number';
import { typeTable } from '../infer/type-table';
import type { ReadContext } from '../read-context';
import { isBlank, isFilled, kindOf } from './grid-row';

const TOTAL = /^\s*((grand )?totals?|totaa?le?|sum|summe|gesamt)\s*:?\s*$/i;
const MAX_FOOTNOTES = 10;

/**
 * Infers the column types of a text file or a sheet, after dropping blank columns and a total row.
 */
export function typeGrid(table: RawTable, context: ReadContext): Promise<CodedColumn[]> {
  let columns = table.columns.filter(({ name, cells }) => !isBlank([name]) || !isBlank(cells));
  const { totalRow } = context.options;
  const rowCount = columns[0]?.codes.length ?? 0;
  const last = totalRow ? rowCount - 1 : lastRowBeforeFootnotes(columns, rowCount);
  if (last >= 0 && (totalRow ?? isTotalRow(columns, last))) {
    for (let row = last; row < rowCount; row++) {
      context.skipped.push({ line: table.lineOf(row), reason: row === last ? 'total' : 'comment' });
    }
    columns = columns.map((column) =>
      withoutUnused({ ...column, codes: column.codes.subarray(0, last) }),
    );
  }
  return typeTable({ ...table, columns }, context);
}

/** The index of the last row that is not a footnote, such as "Source: our survey". */
function lastRowBeforeFootnotes(columns: readonly RawColumn[], rowCount: number): number {
  const isNote = (row: number): boolean => {
    const filled = columns.map(({ cells, codes }) => cells[codes[row]!] ?? null).filter(isFilled);
    return filled.length === 1 && kindOf(filled[0]!) === 'text';
  };
  let row = rowCount - 1;
  while (row > 0 && row >= rowCount - MAX_FOOTNOTES && isNote(row)) row--;
  return row;
}

/**
 * A total row needs a label and a column that adds up, since "Total" can also be a company's name.
 */
function isTotalRow(columns: readonly RawColumn[], row: number): boolean {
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
