import { ScanSizeError } from '@imkit/engine';
import type { ResultCell } from '../database';

/** Collects batches of rows, and stops reading them once their text is longer than `maxBytes`. */
export async function collectRows(
  batches: AsyncIterable<ResultCell[][]>,
  maxBytes = Infinity,
): Promise<ResultCell[][]> {
  const all: ResultCell[][] = [];
  let bytes = 0;
  for await (const rows of batches) {
    for (const row of rows) {
      for (const cell of row) if (typeof cell === 'string') bytes += cell.length;
      all.push(row);
    }
    if (bytes > maxBytes) throw new ScanSizeError();
  }
  return all;
}
