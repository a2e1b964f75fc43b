import type { CodedColumn } from '@imkit/engine';
import { cellText, type Cell, type RawColumn } from '../column/raw-column';
import type { Job } from '../job';
import type { GridRow } from './grid-row';
import { typeGrid } from './type-grid';

/** Reads rows of cells that are all in memory. What a short row lacks is null. */
export async function readGrid(
  names: readonly string[],
  body: readonly GridRow[],
  job: Job,
): Promise<CodedColumn[]> {
  job.checkSize(body.length, names.length);

  const columns: RawColumn[] = [];
  for (const [position, name] of names.entries()) {
    const cells: Cell[] = [null];
    const codes = new Uint32Array(body.length);
    const [ofText, ofNumeral] = [new Map<string, number>(), new Map<string, number>()];
    await job.slices(body.length, 4096, (from, to) => {
      for (let row = from; row < to; row++) {
        const cell = body[row]!.cells[position] ?? null;
        if (cell === null) continue;
        const codeOf = typeof cell === 'string' ? ofText : ofNumeral;
        const text = cellText(cell);
        if (!codeOf.has(text)) codeOf.set(text, cells.push(cell) - 1);
        codes[row] = codeOf.get(text)!;
      }
    });
    columns.push({ name, cells, codes });
  }
  return typeGrid({ columns, lineOf: (row) => body[row]!.line }, job);
}
