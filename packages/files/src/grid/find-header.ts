import { cellText } from '../column/raw-column';
import type { ReadOptions } from '../options';
import { isFilled, isYear, type GridRow } from './grid-row';
import { couldBeNames, isHeaderOverValues, isUnitsRow } from './row-shape';

/** How many rows are looked at to find the header. */
export const SAMPLE_ROWS = 100;

const COMMENT = /^#[ #](?!of )/;

/** The index of the first row that is not a title. `rows` must have no blank rows. */
export function findHeader(rows: readonly GridRow[], options: ReadOptions): number {
  return isSetByOptions(options)
    ? 0
    : (headerAfterLabels(rows) ?? headerAfterComments(rows) ?? headerAfterTitles(rows));
}

/** Finds a row that is as likely to be the header as the one that `findHeader` chose. */
export function alternativeHeader(
  rows: readonly GridRow[],
  found: number,
  options: ReadOptions,
): GridRow | undefined {
  if (isSetByOptions(options) || found > 1) return undefined;
  if (found === 1) return mayBeShortHeader(rows) ? rows[0] : undefined;
  // A preamble line can fill nearly as many cells as the header, or as many if a blank line
  // follows.
  const filled = rows.map(({ cells }) => cells.filter(isFilled).length);
  const gap = rows.findIndex((_, i) => followsGap(rows, i) && !followsGap(rows, i + 1));
  // A title such as `Report,Q1` can fill its row. One letter is more likely a value than a name.
  const second = rows[1]?.cells.every((cell) => cellText(cell).length > 1) ? 1 : -1;
  return [filled.indexOf(Math.max(...filled)), gap, second]
    .filter((i) => i > 0 && filled[i]! >= Math.max(filled[0]!, 2))
    .map((i) => rows.slice(i))
    .find(
      ([row, ...body]) =>
        isHeaderOverValues(row!, body) && !repeatsInColumn(row!, body) && !isUnitsRow(row!, body),
    )?.[0];
}

function isSetByOptions({ skipLines, header }: ReadOptions): boolean {
  return skipLines !== undefined || header === false;
}

/**
 * Above rows of only text, a line such as `name,,` could be a title or a header with blank names.
 */
function mayBeShortHeader(rows: readonly GridRow[]): boolean {
  const [top, next, ...body] = rows;
  const isPhrase = (text: string): boolean => /^#|\S\s+\S+\s+\S|\d{4}/.test(text);
  return (
    top!.cells.length >= next!.cells.length &&
    !followsGap(rows, 1) &&
    !top!.cells.map(cellText).some(isPhrase) &&
    next!.cells.every((cell) => !isYear(cell)) &&
    !isHeaderOverValues(next!, body)
  );
}

/** Whether a cell of a row appears again in its column, which suggests a value and not a name. */
function repeatsInColumn({ cells }: GridRow, body: readonly GridRow[]): boolean {
  return cells.some(
    (cell, i) => isFilled(cell) && body.some((row) => cellText(row.cells[i]) === cellText(cell)),
  );
}

/**
 * Finds the header after `#` comments. A comment may contain delimiters, and a header may start
 * with `#`, so this applies only if the next row looks like a header.
 */
function headerAfterComments(rows: readonly GridRow[]): number | undefined {
  const i = rows.findIndex(({ cells }) => !COMMENT.test(cellText(cells[0])));
  const [row, ...body] = rows.slice(i);
  const isFull = i > 0 && row!.cells.filter(isFilled).length === usualWidth(body);
  return isFull && isHeaderOverValues(row!, body) ? i : undefined;
}

/**
 * Finds the header after lines such as `From:,2024-01-01`. Those can be as wide as the table, so a
 * blank line must follow them.
 */
function headerAfterLabels(rows: readonly GridRow[]): number | undefined {
  const gap = rows.findIndex((_, i) => followsGap(rows, i));
  const isLabel = ({ cells }: GridRow): boolean => /:( |$)/.test(cellText(cells[0]));
  if (gap < 2 || !rows.slice(0, gap).every(isLabel)) return undefined;
  return gap + headerAfterTitles(rows.slice(gap));
}

/**
 * Finds the header after any titles. A title is a comment, or fills at most half of a row, or is
 * followed by a blank line.
 */
function headerAfterTitles(rows: readonly GridRow[]): number {
  const width = usualWidth(rows);
  const filled = rows.map(({ cells }) => cells.filter(isFilled).length);
  const maxFilled = Math.min(width, Math.max(...filled));
  const isComment = (i: number): boolean =>
    filled[i] !== maxFilled && COMMENT.test(cellText(rows[i]!.cells[0]));
  // In a two-column table the first name is often blank, so such a row is not sparse.
  const isSparse = (i: number): boolean =>
    filled[i]! <= maxFilled / 2 && (maxFilled > 2 || isFilled(rows[i]!.cells[0] ?? null));

  for (const [i, { cells }] of rows.entries()) {
    if (cells.length < width - 1 || isSparse(i) || isComment(i)) continue;
    const isSetOff = followsGap(rows, i);
    const areTitles = filled
      .slice(0, i)
      .every((count, j) => isComment(j) || isSparse(j) || (isSetOff && count !== filled[i]));
    const hasNames = couldBeNames(rows[i]!, rows.slice(i + 1));
    if (i > 0 && areTitles && (hasNames || (isSetOff && isSparse(0)))) return i;
    if (filled[i] === maxFilled) break;
  }
  return 0;
}

function followsGap(rows: readonly GridRow[], i: number): boolean {
  return i > 0 && i < rows.length && rows[i]!.line > rows[i - 1]!.line + 1;
}

/** The most common number of fields in a row. A tie goes to the larger number. */
function usualWidth(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  if (counts.size > 1) counts.delete(1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
