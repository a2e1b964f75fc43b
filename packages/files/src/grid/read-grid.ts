import type { CodedColumn } from '@imkit/engine';
import { cellText, type RawCell, type RawColumn } from '../column/raw-column';
import type { ReadContext } from '../read-context';
import type { GridRow } from './grid-row';
import { typeGrid } from './type-grid';

/** Converts in-memory rows to typed columns. A short row is padded with nulls. */
export async function readGrid(
  names: readonly string[],
  body: readonly GridRow[],
  context: ReadContext,
): Promise<CodedColumn[]> {
  context.checkSize(body.length, names.length);

  const columns: RawColumn[] = [];
  for (const [position, name] of names.entries()) {
    const cells: RawCell[] = [null];
    const codes = new Uint32Array(body.length);
    const [textCodes, numeralCodes] = [new Map<string, number>(), new Map<string, number>()];
    await context.forEachSlice(body.length, 4096, (from, to) => {
      for (let row = from; row < to; row++) {
        const cell = body[row]!.cells[position] ?? null;
        if (cell === null) continue;
        const codeOf = typeof cell === 'string' ? textCodes : numeralCodes;
        const text = cellText(cell);
        if (!codeOf.has(text)) codeOf.set(text, cells.push(cell) - 1);
        codes[row] = codeOf.get(text)!;
      }
    });
    columns.push({ name, cells, codes });
  }
  return typeGrid({ columns, lineOf: (row) => body[row]!.line }, context);
}
