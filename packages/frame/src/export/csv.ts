import { calendarOf, isTime, rowKind, toWallClock } from '@imkit/engine';
import type { Calendar, Result, ResultColumn, Row, Value } from '@imkit/engine';
import type { LabelOf } from '../text/use-label-of';
import type { Grid } from './grid';

/** The prefixes that a spreadsheet may treat as a formula, including their full-width forms. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** Integers beyond 2^53 arrive as strings. A negative one must not be escaped as a formula. */
const NEGATIVE_INTEGER = /^-\d+$/;

/**
 * Converts a result to a grid with a header row of labels. Numbers stay numbers, and a time bucket
 * is written as its local start time.
 */
export function gridOf(result: Result, labelOf: LabelOf, calendar: Calendar): Grid {
  const { rows, columns, truncated } = result;
  const cellOf = (row: Row, column: ResultColumn): Value => {
    const { name, role, type, bucket } = column;
    const value = row[name] ?? null;
    if (role !== 'group') return value;
    const usesLabel = rowKind(row, name) !== 'member' || value === null || bucket?.kind === 'step';
    if (usesLabel) return labelOf(row, column);
    if (!isTime(type) || !bucket) return value;
    const local = toWallClock(Date.parse(String(value)), calendarOf(type, calendar).timeZone);
    const [day, time] = new Date(local).toISOString().split(/[T.]/);
    return time === '00:00:00' ? `${day}` : `${day} ${time}`;
  };
  const lines = rows.map((row) => columns.map((column) => cellOf(row, column)));
  return { rows: [columns.map(({ label }) => label), ...lines], truncated };
}

/** Serializes rows as RFC 4180 CSV, escaping cells that a spreadsheet would run as formulas. */
export function toCsv(rows: Grid['rows']): string {
  return rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('');
}

function toField(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) && !NEGATIVE_INTEGER.test(value) ? `'${value}` : value;
  // Spreadsheets in some locales split at semicolons or tabs.
  return text === '' || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
