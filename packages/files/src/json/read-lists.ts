import type { CodedColumn } from '@imkit/engine';
import { cellText } from '../column/raw-column';
import { SAMPLE_ROWS } from '../grid/find-header';
import type { GridRow } from '../grid/grid-row';
import { readGrid } from '../grid/read-grid';
import { isHeader } from '../grid/take-header';
import type { ReadContext } from '../read-context';

/** Reads rows that are JSON lists. Programs write those, so no title or units row is looked for. */
export function readLists(
  rows: readonly GridRow[],
  given: GridRow | undefined,
  context: ReadContext,
): Promise<CodedColumn[]> {
  const first = rows[0]!;
  const header =
    given ?? (isHeader(first, rows.slice(1, SAMPLE_ROWS), context) ? first : undefined);
  const names = header?.cells.map(cellText) ?? first.cells.map(() => '');
  const body = rows.slice(header === first ? 1 : 0).filter(({ line, cells }) => {
    if (cells.length === names.length) return true;
    const problem = `has ${cells.length} values where the header has ${names.length}`;
    context.rejectRow(line, 'ragged', problem);
    return false;
  });
  context.checkRows();
  return readGrid(names, body, context);
}
