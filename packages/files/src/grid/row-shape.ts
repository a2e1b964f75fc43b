import { cellText, type RawCell } from '../column/raw-column';
import { MISSING } from '../infer/interpretation';
import { isFilled, isYear, kindOf, type GridRow } from './grid-row';

/** The known units. They are listed, since any short word could be a value: grade K, size S. */
const UNIT =
  /^(\(\D+\)|\[\D+\]|[%‰°]|\p{Sc}|° ?[CF]|[A-Z]{0,2}\$|USD|EUR|GBP|CHF|JPY|[kcmµn]?[gm][23²³]?|[mµn]?s|[mk]?l|m?L|[kMG]?(Wh?|Hz|Pa)|hPa|m[AV]|[KMGT]B|t|h|min|sec|days|years|lbs?|oz|ft|mi|mph|rpm|ppm|psi|m?bar|deg ?[CF]?|pcs|units|(\p{L}{1,4}\/(s|h|l|L|kg|m[23²³]?)))$/u;

/** Whether a row holds only units, such as `kg` or `(mm)`, each above a column of numbers. */
export function isUnitsRow({ cells }: GridRow, body: readonly GridRow[]): boolean {
  const units = cells.flatMap((cell, i) =>
    isValue(cell) ? [{ text: cellText(cell).trim(), below: firstValue(body, i) }] : [],
  );
  return (
    cells.length > 1 &&
    units.length > 0 &&
    units.every(({ text, below }) => UNIT.test(text) && kindOf(below) === 'number')
  );
}

/**
 * Whether a row looks like data. A header has a word above some column of numbers or dates, or else
 * lists years.
 */
export function looksLikeData({ cells }: GridRow, body: readonly GridRow[]): boolean {
  if (body.length === 0) return cells.every((cell) => kindOf(cell) !== 'text');
  const typed = cells.flatMap((cell, i) => {
    const below = firstValue(body, i);
    return isFilled(cell) && kindOf(below) !== 'text' ? [{ cell, below }] : [];
  });
  return (
    typed.every(({ cell, below }) => kindOf(cell) === kindOf(below)) &&
    typed.some(({ cell, below }) => !isYear(cell) || (isYear(below) && typed.length === 1))
  );
}

/** Whether each cell of a row could name its column: a word, a year, or a date above numbers. */
export function couldBeNames({ cells }: GridRow, body: readonly GridRow[]): boolean {
  return cells.every((cell, i) => {
    const kind = kindOf(cell);
    if (kind === 'time') return kindOf(firstValue(body, i)) === 'number';
    return kind === 'text' || isYear(cell);
  });
}

/** Whether a row could be names, and one of them is above a column of numbers or dates. */
export function isHeaderOverValues(row: GridRow, body: readonly GridRow[]): boolean {
  const isTyped = (cell: RawCell, i: number): boolean => {
    const below = body.map(({ cells }) => cells[i] ?? null).filter(isValue);
    return (
      isValue(cell) &&
      !isYear(cell) &&
      below.length > 0 &&
      below.every((each) => kindOf(each) !== 'text')
    );
  };
  return couldBeNames(row, body) && row.cells.some(isTyped);
}

function isValue(cell: RawCell): boolean {
  return isFilled(cell) && !MISSING.test(cellText(cell).trim());
}

function firstValue(rows: readonly GridRow[], column: number): RawCell {
  return rows.find(({ cells }) => isValue(cells[column] ?? null))?.cells[column] ?? null;
}
