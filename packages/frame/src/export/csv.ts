import { calendarOf, isTime, rowKind, toWallClock } from '@imkit/engine';
import type { Calendar, Result, ResultColumn, Row, Value } from '@imkit/engine';
import type { LabelOf } from '../text/use-label-of';
import type { Grid } from './grid';

/** What a spreadsheet may take for the start of a formula, in full-width forms too. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** An integer past 2^53 comes as its digits. */
const INTEGER = /^-\d+$/;

/** A result under its labels. Numbers stay numbers, and a bucket of time is its local start. */
export function gridOf(result: Result, labelOf: LabelOf, calendar: Calendar): Grid {
  const { rows, columns, truncated } = result;
  const cellOf = (row: Row, column: ResultColumn): Value => {
    const { name, role, type, bucket } = column;
    const value = row[name] ?? null;
    if (role !== 'group') return value;
    const isNamed = rowKind(row, name) !== 'member' || value === null || bucket?.kind === 'step';
    if (isNamed) return labelOf(row, column);
    if (!isTime(type) || !bucket) return value;
    const local = toWallClock(Date.parse(String(value)), calendarOf(type, calendar).timeZone);
    const [day, time] = new Date(local).toISOString().split(/[T.]/);
    return time === '00:00:00' ? `${day}` : `${day} ${time}`;
  };
  const lines = rows.map((row) => columns.map((column) => cellOf(row, column)));
  return { rows: [columns.map(({ label }) => label), ...lines], truncated };
}

/** RFC 4180 text in which no cell runs as a formula. */
export function toCsv(rows: Grid['rows']): string {
  return rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('');
}

function toField(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) && !INTEGER.test(value) ? `'${value}` : value;
  // Spreadsheets in some locales split at semicolons or tabs.
  return text === '' || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
