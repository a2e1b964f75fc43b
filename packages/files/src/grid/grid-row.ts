import { cellText, type RawCell } from '../column/raw-column';
import { parseDate } from '../infer/parse-date';
import { parseNumber } from '../infer/parse-number';

/** A row of a text file or a sheet. */
export interface GridRow {
  readonly line: number;
  readonly cells: readonly RawCell[];
}

/** Whether a cell holds more than spaces. */
export function isFilled(cell: RawCell): boolean {
  return cellText(cell).trim() !== '';
}

/** Whether cells hold nothing but spaces. */
export function isBlank(cells: readonly RawCell[]): boolean {
  return !cells.some(isFilled);
}

/** Guesses a cell's kind from its own text alone. */
export function kindOf(cell: RawCell): 'number' | 'time' | 'text' {
  const text = cellText(cell).trim();
  if (parseNumber(text, '.') ?? parseNumber(text, ',')) return 'number';
  return (parseDate(text, 'DMY') ?? parseDate(text, 'MDY')) ? 'time' : 'text';
}

/** Whether a cell is a year, the one kind of number that often names a column. */
export function isYear(cell: RawCell): boolean {
  return /^\s*(19|20)\d\d\s*$/.test(cellText(cell));
}
