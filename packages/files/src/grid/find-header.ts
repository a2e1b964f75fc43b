import { cellText } from '../column/raw-column';
import type { ReadOptions } from '../options';
import { isFilled, isYear, type GridRow } from './grid-row';
import { couldBeNames, headsValues, holdsUnits } from './row-shape';

/** How many rows are looked at to find the header. */
export const SAMPLE_ROWS = 100;

const COMMENT = /^#[ #](?!of )/;

/** The position of the first row that is not a title, among the rows that are not blank. */
export function findHeader(rows: readonly GridRow[], options: ReadOptions): number {
  return isSettled(options) ? 0 : (belowLabels(rows) ?? belowComments(rows) ?? belowTitles(rows));
}

/** A row that is as likely to be the header as the one that was found. */
export function rivalHeader(
  rows: readonly GridRow[],
  found: number,
  options: ReadOptions,
): GridRow | undefined {
  if (isSettled(options) || found > 1) return undefined;
  if (found === 1) return mayBeShortHeader(rows) ? rows[0] : undefined;
  // Lines about a table can be nearly as full as its header, or as full if a gap follows them.
  const filled = rows.map(({ cells }) => cells.filter(isFilled).length);
  const gap = rows.findIndex((_, i) => followsGap(rows, i) && !followsGap(rows, i + 1));
  // A title such as `Report,Q1` can fill its row. One letter is more likely a value than a name.
  const second = rows[1]?.cells.every((cell) => cellText(cell).length > 1) ? 1 : -1;
  return [filled.indexOf(Math.max(...filled)), gap, second]
    .filter((i) => i > 0 && filled[i]! >= Math.max(filled[0]!, 2))
    .map((i) => rows.slice(i))
    .find(
      ([row, ...body]) => headsValues(row!, body) && !recurs(row!, body) && !holdsUnits(row!, body),
    )?.[0];
}

function isSettled({ skipLines, header }: ReadOptions): boolean {
  return skipLines !== undefined || header === false;
}

/** Right above nothing but text, `name,,` is a title or a header that lacks names. */
function mayBeShortHeader(rows: readonly GridRow[]): boolean {
  const [top, next, ...body] = rows;
  const isPhrase = (text: string): boolean => /^#|\S\s+\S+\s+\S|\d{4}/.test(text);
  return (
    top!.cells.length >= next!.cells.length &&
    !followsGap(rows, 1) &&
    !top!.cells.map(cellText).some(isPhrase) &&
    next!.cells.every((cell) => !isYear(cell)) &&
    !headsValues(next!, body)
  );
}

/** Whether a cell of a row comes again in its column, as a value may and a name does not. */
function recurs({ cells }: GridRow, body: readonly GridRow[]): boolean {
  return cells.some(
    (cell, i) => isFilled(cell) && body.some((row) => cellText(row.cells[i]) === cellText(cell)),
  );
}

/** Comments may hold delimiters, and a header may start with `#`, so the next row decides. */
function belowComments(rows: readonly GridRow[]): number | undefined {
  const i = rows.findIndex(({ cells }) => !COMMENT.test(cellText(cells[0])));
  const [row, ...body] = rows.slice(i);
  const isFull = i > 0 && row!.cells.filter(isFilled).length === usualWidth(body);
  return isFull && headsValues(row!, body) ? i : undefined;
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
    filled[i] !== most && COMMENT.test(cellText(rows[i]!.cells[0]));
  // Of two columns, the first often has no name.
  const isSparse = (i: number): boolean =>
    filled[i]! <= most / 2 && (most > 2 || isFilled(rows[i]!.cells[0] ?? null));

  for (const [i, { cells }] of rows.entries()) {
    if (cells.length < width - 1 || isSparse(i) || isComment(i)) continue;
    const isSetOff = followsGap(rows, i);
    const areTitles = filled
      .slice(0, i)
      .every((count, j) => isComment(j) || isSparse(j) || (isSetOff && count !== filled[i]));
    const isWords = couldBeNames(rows[i]!, rows.slice(i + 1));
    if (i > 0 && areTitles && (isWords || (isSetOff && isSparse(0)))) return i;
    if (filled[i] === most) break;
  }
  return 0;
}

function followsGap(rows: readonly GridRow[], i: number): boolean {
  return i > 0 && i < rows.length && rows[i]!.line > rows[i - 1]!.line + 1;
}

/** The most common number of fields, or the greater of two that are as common. */
function usualWidth(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  if (counts.size > 1) counts.delete(1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
