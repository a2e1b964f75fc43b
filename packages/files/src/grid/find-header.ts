import { cellText } from '../column/raw-column';
import type { ReadOptions } from '../options';
import { isFilled, isYear, kindOf, type GridRow } from './grid-row';

/** How many rows are looked at to find the header. */
export const SAMPLE_ROWS = 100;

/** The position of the first row that is not a title, among the rows that are not blank. */
export function findHeader(rows: readonly GridRow[], options: ReadOptions): number {
  if (options.skipLines !== undefined || options.header === false) return 0;
  const width = usualWidth(rows);
  const filled = rows.map(({ cells }) => cells.filter(isFilled).length);
  const most = Math.min(width, Math.max(...filled));
  const isComment = ({ cells }: GridRow): boolean => /^#[ #]/.test(cellText(cells[0]));
  const isSparse = (i: number): boolean =>
    filled[i]! <= most / 2 && (most > 2 || isFilled(rows[i]!.cells[0] ?? null));

  for (const [i, row] of rows.entries()) {
    if (row.cells.length < width - 1 || isSparse(i) || (isComment(row) && filled[i] !== most))
      continue;
    if (i === 0 && filled[i] === most) return 0;
    const followsGap = i > 0 && row.line > rows[i - 1]!.line + 1;
    const areTitles = rows
      .slice(0, i)
      .every(
        (above, j) => isComment(above) || isSparse(j) || (followsGap && filled[j] !== filled[i]),
      );
    const isWords = row.cells.every((cell) => kindOf(cell) === 'text' || isYear(cell));
    if (i > 0 && areTitles && (isWords || (followsGap && isSparse(0)))) return i;
    if (filled[i] === most) break;
  }
  return 0;
}

/** The most common number of fields, or the greater of two that are as common. */
function usualWidth(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  if (counts.size > 1) counts.delete(1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
