import type { SkippedRow } from 'imkit/files';
import type { OpenedFile } from './use-file';

const MAX_LISTED_LINES = 5;

const REASONS: Record<SkippedRow['reason'], string> = {
  title: 'a title',
  units: 'units',
  comment: 'a comment',
  total: 'totals',
  ragged: 'too few or too many fields',
  unreadable: 'unreadable',
};

/** Describes the size of the table that was read, and the lines that were skipped. */
export function summaryOf({ table: { columns, skipped }, options: { sheet } }: OpenedFile): string {
  const rows = columns[0]?.codes.length ?? 0;
  const size = `${pluralize(rows, 'row')} and ${pluralize(columns.length, 'column')}`;
  const read = `${size}${sheet === undefined ? '' : ` from the sheet “${sheet}”`}, read in your browser.`;
  if (skipped.length === 0) return read;
  const lines = skipped
    .slice(0, MAX_LISTED_LINES)
    .map(({ line, reason }) => `line ${line} (${REASONS[reason]})`);
  if (skipped.length > MAX_LISTED_LINES)
    lines.push(pluralize(skipped.length - MAX_LISTED_LINES, 'more line'));
  return `${read} Left out: ${lines.join(', ')}.`;
}

function pluralize(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
