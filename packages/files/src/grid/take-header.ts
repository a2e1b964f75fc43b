import { cellText } from '../column/raw-column';
import type { ReadContext } from '../read-context';
import { findHeader, alternativeHeader } from './find-header';
import type { GridRow } from './grid-row';
import { isUnitsRow, looksLikeData } from './row-shape';

/**
 * Skips any titles, and returns the table's first row, the column names, and the last row above the
 * data (undefined if there is no header).
 */
export function takeHeader<Row extends GridRow>(
  rows: readonly Row[],
  context: ReadContext,
): { first: Row; names: string[]; above: Row | undefined } {
  const position = findHeader(rows, context.options);
  const [first, ...body] = rows.slice(position);
  if (!first) throw context.error('INVALID_FILE', 'it is empty. Choose a file that has rows.');
  context.checkLimit('columns', first.cells.length);
  const alternative = alternativeHeader(rows, position, context.options);
  if (alternative) throw headerAmbiguity(first, alternative, context);
  for (const { line } of rows.slice(0, position)) context.skipped.push({ line, reason: 'title' });

  const names = first.cells.map(cellText);
  if (!isHeader(first, body, context))
    return { first, names: names.map(() => ''), above: undefined };
  const [second, ...rest] = body;
  if (!second || !isUnitsRow(second, rest)) return { first, names, above: first };
  context.skipped.push({ line: second.line, reason: 'units' });
  return { first, names, above: second };
}

/**
 * Whether a table's first row is a header. If it looks like data and the `header` option is not
 * set, this throws an `AmbiguousFileError`.
 */
export function isHeader(first: GridRow, body: readonly GridRow[], context: ReadContext): boolean {
  const { header } = context.options;
  if (header !== undefined || !looksLikeData(first, body)) return header ?? true;
  throw context.ambiguityError(`line ${first.line} looks like data, not like a header.`, {
    option: 'header',
    line: first.line,
    choices: [
      { value: false, label: `The first row is data: ${excerpt(first)}` },
      { value: true, label: `The first row names the columns: ${excerpt(first)}` },
    ],
  });
}

function headerAmbiguity(likely: GridRow, alternative: GridRow, context: ReadContext): Error {
  const choices = [likely, alternative].map((row) => ({
    value: row.line - 1,
    label: `Line ${row.line} names the columns: ${excerpt(row)}`,
  }));
  const problem = `either line ${likely.line} or line ${alternative.line} could be the header.`;
  return context.ambiguityError(problem, { option: 'skipLines', line: likely.line, choices });
}

function excerpt({ cells }: GridRow): string {
  return cells.map(cellText).join(', ').slice(0, 60);
}
