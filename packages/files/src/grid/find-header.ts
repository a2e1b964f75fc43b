import { cellText, type Cell } from '../column/raw-column';
import { parseDate } from '../infer/parse-date';
import { parseNumber } from '../infer/parse-number';
import type { Job } from '../job';
import type { ReadOptions } from '../options';

/** A row of a text file or a sheet. */
export interface GridRow {
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** How many rows are looked at to find the header. */
export const SAMPLE_ROWS = 100;

const isFilled = (cell: Cell): boolean => cellText(cell).trim() !== '';

/** Whether cells hold nothing but spaces. */
export function isBlank(cells: readonly Cell[]): boolean {
  return !cells.some(isFilled);
}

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

/** Passes over the titles, and gives the first row of the table and the names of the columns. */
export function takeHeader<Row extends GridRow>(
  rows: readonly Row[],
  job: Job,
): { first: Row; names: string[]; hasHeader: boolean } {
  const position = findHeader(rows, job.options);
  const [first, ...body] = rows.slice(position);
  if (!first) throw job.error('INVALID_FILE', 'it is empty. Choose a file that has rows.');
  job.checkLimit('columns', first.cells.length);
  for (const { line } of rows.slice(0, position)) job.skipped.push({ line, reason: 'title' });

  const { header } = job.options;
  const names = first.cells.map(cellText);
  if (header === undefined && looksLikeData(first, body)) {
    const shown = names.join(', ').slice(0, 60);
    throw job.ambiguity(`line ${first.line} looks like the rows below it, not like a header.`, {
      option: 'header',
      line: first.line,
      choices: [
        { value: false, label: `The first row is data: ${shown}` },
        { value: true, label: `The first row names the columns: ${shown}` },
      ],
    });
  }
  const hasHeader = header ?? true;
  return { first, names: hasHeader ? names : names.map(() => ''), hasHeader };
}

/** The most common number of fields, or the greater of two that are as common. */
function usualWidth(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  if (counts.size > 1) counts.delete(1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A header has a word above some column of numbers or dates, or else it lists years. */
function looksLikeData({ cells }: GridRow, body: readonly GridRow[]): boolean {
  const typed = cells.flatMap((cell, i) => {
    const below = body.find((row) => isFilled(row.cells[i] ?? null))?.cells[i] ?? null;
    return isFilled(cell) && kindOf(below) !== 'text' ? [{ cell, below }] : [];
  });
  return (
    typed.every(({ cell, below }) => kindOf(cell) === kindOf(below)) &&
    typed.some(({ cell, below }) => !isYear(cell) || (isYear(below) && typed.length === 1))
  );
}

function kindOf(cell: Cell): 'number' | 'time' | 'text' {
  const text = cellText(cell).trim();
  if (parseNumber(text, '.') ?? parseNumber(text, ',')) return 'number';
  return (parseDate(text, 'DMY') ?? parseDate(text, 'MDY')) ? 'time' : 'text';
}

function isYear(cell: Cell): boolean {
  return /^\s*(19|20)\d\d\s*$/.test(cellText(cell));
}
