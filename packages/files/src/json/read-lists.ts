import type { CodedColumn } from '@imkit/engine';
import { cellText } from '../column/raw-column';
import { SAMPLE_ROWS } from '../grid/find-header';
import type { GridRow } from '../grid/grid-row';
import { readGrid } from '../grid/read-grid';
import { isHeader } from '../grid/take-header';
import type { Job } from '../job';

/** Reads rows that are lists. Programs write those, so none is a title or a row of units. */
export function readLists(
  rows: readonly GridRow[],
  given: GridRow | undefined,
  job: Job,
): Promise<CodedColumn[]> {
  const first = rows[0]!;
  const header = given ?? (isHeader(first, rows.slice(1, SAMPLE_ROWS), job) ? first : undefined);
  const names = header?.cells.map(cellText) ?? first.cells.map(() => '');
  const body = rows.slice(header === first ? 1 : 0).filter(({ line, cells }) => {
    if (cells.length === names.length) return true;
    const problem = `has ${cells.length} values where the header has ${names.length}`;
    job.rejectRow(line, 'ragged', problem);
    return false;
  });
  job.checkRows();
  return readGrid(names, body, job);
}
