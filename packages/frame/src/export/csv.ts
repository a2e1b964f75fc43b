import { calendarOf, isTime, toWallClock, type Calendar, type Value } from '@imkit/engine';
import { hasColumn, type ExportCell, type ExportFormat, type ExportRows } from './format';

/** The prefixes that a spreadsheet may treat as a formula, including their full-width forms. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** Integers beyond 2^53 arrive as strings. A negative one must not be escaped as a formula. */
const NEGATIVE_INTEGER = /^-\d+$/;

/** The CSV format. The byte order mark tells Excel that it is UTF-8. */
export const csv: ExportFormat = {
  name: 'CSV',
  extension: 'csv',
  async write({ headers, batches, calendar }) {
    const parts: BlobPart[] = ['\uFEFF', toCsv(headers, calendar)];
    // A browser can keep blobs on disk, unlike strings.
    for await (const rows of batches) parts.push(new Blob([toCsv(rows, calendar)]));
    return { blob: new Blob(parts, { type: 'text/csv;charset=utf-8' }) };
  },
};

/** Serializes rows as RFC 4180 CSV, escaping cells that a spreadsheet would run as formulas. */
export function toCsv(rows: ExportRows, calendar: Calendar): string {
  const fieldOf = (cell: ExportCell): string => toField(plainValue(cell, calendar));
  return rows.map((row) => `${row.map(fieldOf).join(',')}\r\n`).join('');
}

/** A date has no time, a bucket is its local start, and only an instant keeps its zone. */
function plainValue(cell: ExportCell, calendar: Calendar): Value {
  if (!hasColumn(cell)) return cell;
  const { value, label, column } = cell;
  const { type, bucket } = column;
  const isLocalTime = isTime(type) && (bucket || type !== 'timestamp');
  if (label !== undefined || value === null || !isLocalTime) return label ?? value;
  const local = toWallClock(Date.parse(String(value)), calendarOf(type, calendar).timeZone);
  const [day, time] = new Date(local).toISOString().split(/T|(?:\.000)?Z/);
  return type === 'date' || (bucket && time === '00:00:00') ? `${day}` : `${day} ${time}`;
}

function toField(value: Value): string {
  // A vector is an array, whose commas need quotes.
  if (Array.isArray(value)) return toField(JSON.stringify(value));
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) && !NEGATIVE_INTEGER.test(value) ? `'${value}` : value;
  // Spreadsheets in some locales split at semicolons or tabs.
  return text === '' || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
