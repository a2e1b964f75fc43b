import { unzipSync, zipSync } from 'fflate';
import { notATable } from '../input/detect-format';
import { textOf } from '../input/lines';
import type { Job } from '../job';

/** The address of a row, or of a cell that has content. */
const ADDRESS = /<(?:\w+:)?(?:row|c(?=[^<>]*[^/]>))\s[^<>]*?\br=["']([A-Z]*)(\d+)["']/g;
const EXCEL_ROWS = 2 ** 20;

/**
 * A workbook that is known to be within the limits, and is no longer compressed. The decoder has
 * no limits of its own, and would fill in every cell up to the furthest.
 */
export async function unpackWorkbook(bytes: Uint8Array, job: Job): Promise<ArrayBuffer> {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isNeeded = /\.(xml|rels)$/.test(name);
      if (isNeeded) job.checkLimit('bytes', (unpacked += originalSize));
      return isNeeded;
    },
  });
  if (!parts['xl/workbook.xml']) throw notATable('a zip archive, but not an xlsx workbook', job);
  job.advance('parsing', 0.2);
  let cells = 0;
  for (const part of Object.values(parts)) {
    await job.pause();
    const { rows, columns } = extentOf(textOf(part, 0, part.length));
    if (rows > EXCEL_ROWS) throw new Error(`it has a row ${rows}`);
    job.checkLimit('columns', columns);
    job.checkLimit('cells', (cells += rows * columns));
  }
  return zipSync(parts, { level: 0 }).buffer;
}

function extentOf(xml: string): { rows: number; columns: number } {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', digits] of xml.matchAll(ADDRESS)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
    // Rows that are only formatted cost little, unless there cannot be so many.
    if (column > 0 || Number(digits) > EXCEL_ROWS) rows = Math.max(rows, Number(digits));
  }
  return { rows, columns };
}
