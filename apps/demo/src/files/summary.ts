import type { SkippedRow } from 'imkit/files';
import type { Opened } from './use-file';

const MOST_LINES = 5;

const REASONS: Record<SkippedRow['reason'], string> = {
  title: 'a title',
  units: 'units',
  comment: 'a comment',
  total: 'totals',
  ragged: 'too few or too many fields',
  unreadable: 'unreadable',
};

/** What was read of a file, and which lines were not. */
export function summaryOf({ table: { columns, skipped }, options: { sheet } }: Opened): string {
  const rows = columns[0]?.codes.length ?? 0;
  const size = `${counted(rows, 'row')} and ${counted(columns.length, 'column')}`;
  const read = `${size}${sheet === undefined ? '' : ` from the sheet “${sheet}”`}, read in your browser.`;
  if (skipped.length === 0) return read;
  const lines = skipped
    .slice(0, MOST_LINES)
    .map(({ line, reason }) => `line ${line} (${REASONS[reason]})`);
  if (skipped.length > MOST_LINES) lines.push(counted(skipped.length - MOST_LINES, 'more line'));
  return `${read} Left out: ${lines.join(', ')}.`;
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
