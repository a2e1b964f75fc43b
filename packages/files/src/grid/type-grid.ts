import type { CodedColumn } from '@imkit/engine';
import { cellText, withoutUnused, type RawColumn, type RawTable } from '../column/raw-column';
import { parseNumber } from '../infer/parse-number';
import { typeTable } from '../infer/type-table';
import type { Job } from '../job';
import { isBlank } from './grid-row';

const TOTAL = /^\s*((grand )?totals?|totaa?le?|sum|summe|gesamt)\s*:?\s*$/i;

/** Types the columns of a text file or a sheet, less its margins and its row of totals. */
export function typeGrid(table: RawTable, job: Job): Promise<CodedColumn[]> {
  let columns = table.columns.filter(({ name, cells }) => !isBlank([name]) || !isBlank(cells));
  const last = (columns[0]?.codes.length ?? 0) - 1;
  if (last >= 0 && (job.options.totalRow ?? endsInTotals(columns))) {
    job.skipped.push({ line: table.lineOf(last), reason: 'total' });
    columns = columns.map((column) =>
      withoutUnused({ ...column, codes: column.codes.subarray(0, last) }),
    );
  }
  return typeTable({ ...table, columns }, job);
}

/** The label alone is not enough, since Total is also a company. */
function endsInTotals(columns: readonly RawColumn[]): boolean {
  const isLabel = ({ cells, codes }: RawColumn): boolean =>
    TOTAL.test(cellText(cells[codes.at(-1)!]));
  return (
    columns.some(isLabel) && columns.some((column) => addsUp(column, '.') || addsUp(column, ','))
  );
}

function addsUp({ cells, codes }: RawColumn, decimal: '.' | ','): boolean {
  const numbers = cells.map((cell) =>
    Number(parseNumber(cellText(cell).trim(), decimal)?.value ?? 0),
  );
  const total = numbers[codes.at(-1)!]!;
  const sum = codes.subarray(0, -1).reduce((sum, code) => sum + numbers[code]!, 0);
  return codes.length > 2 && total !== 0 && Math.abs(sum - total) <= 0.005 + Math.abs(total) * 1e-9;
}
