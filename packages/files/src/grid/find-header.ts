import { cellText } from '../column/raw-column';
import type { ReadOptions } from '../options';
import { isFilled, isYear, kindOf, type GridRow } from './grid-row';

/** How many rows are looked at to find the header. */
export const SAMPLE_ROWS = 100;

/** The position of the first row that is not a title, among the rows that are not blank. */
export function findHeader(rows: readonly GridRow[], options: ReadOptions): number {
  if (options.skipLines !== undefined || options.header === false) return 0;
  return belowLabels(rows) ?? belowTitles(rows);
}

/** Lines such as `From:,2024-01-01` can be as wide as the table, so only a gap sets them off. */
function belowLabels(rows: readonly GridRow[]): number | undefined {
  const gap = rows.findIndex((_, i) => followsGap(rows, i));
  const isLabel = ({ cells }: GridRow): boolean => /:( |$)/.test(cellText(cells[0]));
  if (gap < 2 || !rows.slice(0, gap).every(isLabel)) return undefined;
  return gap + belowTitles(rows.slice(gap));
}

/** A title is a comment, or fills at most half of a row, or is set off by an empty line. */
function belowTitles(rows: readonly GridRow[]): number {
  const width = usualWidth(rows);
  const filled = rows.map(({ cells }) => cells.filter(isFilled).length);
  const most = Math.min(width, Math.max(...filled));
  const isComment = (i: number): boolean =>
    filled[i] !== most && /^#[ #]/.test(cellText(rows[i]!.cells[0]));
  // Of two columns, the first often has no name.
  const isSparse = (i: number): boolean =>
    filled[i]! <= most / 2 && (most > 2 || isFilled(rows[i]!.cells[0] ?? null));

  for (const [i, { cells }] of rows.entries()) {
    if (cells.length < width - 1 || isSparse(i) || isComment(i)) continue;
    const isSetOff = followsGap(rows, i);
    const areTitles = filled
      .slice(0, i)
      .every((count, j) => isComment(j) || isSparse(j) || (isSetOff && count !== filled[i]));
    const isWords = cells.every((cell) => kindOf(cell) === 'text' || isYear(cell));
    if (i > 0 && areTitles && (isWords || (isSetOff && isSparse(0)))) return i;
    if (filled[i] === most) break;
  }
  return 0;
}

function followsGap(rows: readonly GridRow[], i: number): boolean {
  return i > 0 && rows[i]!.line > rows[i - 1]!.line + 1;
}

/** The most common number of fields, or the greater of two that are as common. */
function usualWidth(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  if (counts.size > 1) counts.delete(1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
