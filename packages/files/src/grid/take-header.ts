import { cellText } from '../column/raw-column';
import type { Job } from '../job';
import { findHeader, rivalHeader } from './find-header';
import type { GridRow } from './grid-row';
import { holdsUnits, looksLikeData } from './row-shape';

/** Passes over the titles, and gives the table's first row, its names, and the row above its data. */
export function takeHeader<Row extends GridRow>(
  rows: readonly Row[],
  job: Job,
): { first: Row; names: string[]; above: Row | undefined } {
  const position = findHeader(rows, job.options);
  const [first, ...body] = rows.slice(position);
  if (!first) throw job.error('INVALID_FILE', 'it is empty. Choose a file that has rows.');
  job.checkLimit('columns', first.cells.length);
  const rival = rivalHeader(rows, position, job.options);
  if (rival) throw askWhich(first, rival, job);
  for (const { line } of rows.slice(0, position)) job.skipped.push({ line, reason: 'title' });

  const names = first.cells.map(cellText);
  if (!isHeader(first, body, job)) return { first, names: names.map(() => ''), above: undefined };
  const [second, ...rest] = body;
  if (!second || !holdsUnits(second, rest)) return { first, names, above: first };
  job.skipped.push({ line: second.line, reason: 'units' });
  return { first, names, above: second };
}

/** Whether a table's first row holds its names. If it looks like data, this asks. */
export function isHeader(first: GridRow, body: readonly GridRow[], job: Job): boolean {
  const { header } = job.options;
  if (header !== undefined || !looksLikeData(first, body)) return header ?? true;
  throw job.ambiguity(`line ${first.line} looks like data, not like a header.`, {
    option: 'header',
    line: first.line,
    choices: [
      { value: false, label: `The first row is data: ${excerpt(first)}` },
      { value: true, label: `The first row names the columns: ${excerpt(first)}` },
    ],
  });
}

function askWhich(likely: GridRow, rival: GridRow, job: Job): Error {
  const choices = [likely, rival].map((row) => ({
    value: row.line - 1,
    label: `Line ${row.line} names the columns: ${excerpt(row)}`,
  }));
  const problem = `either line ${likely.line} or line ${rival.line} could be the header.`;
  return job.ambiguity(problem, { option: 'skipLines', line: likely.line, choices });
}

function excerpt({ cells }: GridRow): string {
  return cells.map(cellText).join(', ').slice(0, 60);
}
