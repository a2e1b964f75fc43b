import { cellText, type Cell } from '../column/raw-column';
import { MISSING } from '../infer/reading';
import type { Job } from '../job';
import { findHeader } from './find-header';
import { isFilled, isYear, kindOf, type GridRow } from './grid-row';

const UNIT = /^(\D{1,5}|\(\D+\)|\[\D+\])$/;

/** Passes over the titles, and gives the table's first row, its names, and the row above its data. */
export function takeHeader<Row extends GridRow>(
  rows: readonly Row[],
  job: Job,
): { first: Row; names: string[]; above: Row | undefined } {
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
  if (header === false) return { first, names: names.map(() => ''), above: undefined };
  const [second, ...rest] = body;
  if (!second || !holdsUnits(second, rest)) return { first, names, above: first };
  job.skipped.push({ line: second.line, reason: 'units' });
  return { first, names, above: second };
}

/** Whether a row has such things as `kg` or `(mm)` above numbers, and nothing else. */
function holdsUnits({ cells }: GridRow, body: readonly GridRow[]): boolean {
  const units = cells.flatMap((cell, i) => {
    const text = cellText(cell).trim();
    return text === '' || MISSING.test(text) ? [] : [{ text, below: firstFilled(body, i) }];
  });
  return (
    cells.length > 1 &&
    units.length > 0 &&
    units.every(({ text, below }) => UNIT.test(text) && kindOf(below) === 'number')
  );
}

function firstFilled(rows: readonly GridRow[], column: number): Cell {
  return rows.map(({ cells }) => cells[column] ?? null).find(isFilled) ?? null;
}

/** A header has a word above some column of numbers or dates, or else it lists years. */
function looksLikeData({ cells }: GridRow, body: readonly GridRow[]): boolean {
  const typed = cells.flatMap((cell, i) => {
    const below = firstFilled(body, i);
    return isFilled(cell) && kindOf(below) !== 'text' ? [{ cell, below }] : [];
  });
  return (
    typed.every(({ cell, below }) => kindOf(cell) === kindOf(below)) &&
    typed.some(({ cell, below }) => !isYear(cell) || (isYear(below) && typed.length === 1))
  );
}
