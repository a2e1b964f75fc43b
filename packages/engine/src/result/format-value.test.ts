import { expect, it } from 'vitest';
import { createEngine, createFormatter } from '../index';

const write = (column, value, options = {}) =>
  createFormatter(column, createEngine({ sources: {}, ...options }))(value).replace(/\s/g, ' ');
const losAngeles = { timeZone: 'America/Los_Angeles' };

it("shows a date as it is, and an instant in the engine's zone", () => {
  const midnight = '2024-05-15T00:00:00.000Z';
  expect(write({ type: 'date' }, midnight, losAngeles)).toBe('May 15, 2024');
  expect(write({ type: 'timestamp' }, midnight, losAngeles)).toBe('May 14, 2024, 5:00 PM');
});

it.each([
  ['2024-03-31', 'QUARTER', 'Q4 FY2024'],
  ['2024-04-01', 'QUARTER', 'Q1 FY2025'],
  ['2024-04-01', 'YEAR', 'FY2025'],
  ['2024-04-01', 'MONTH', 'Apr 2024'],
])('names %s by %s in a year that starts in April', (value, granularity, text) => {
  expect(write({ type: 'date', granularity }, value, { fiscalYearStart: 4 })).toBe(text);
});

it('keeps every digit of a big integer, and the leading ones of a small number', () => {
  expect(write({ type: 'integer' }, '9007199254740993')).toBe('9,007,199,254,740,993');
  expect(write({ type: 'number' }, 0.000123456)).toBe('0.000123');
  expect(write({ type: 'number' }, 1234.567, { locale: 'de' })).toBe('1.234,57');
  expect(write({ type: 'number', format: { style: 'percent' } }, 0.2)).toBe('20%');
});

it('tells null and empty text apart', () => {
  expect([null, ''].map((value) => write({ type: 'string' }, value))).toEqual([
    '(No value)',
    '(Empty)',
  ]);
});

it("writes a date in its field's format, and still names a month", () => {
  const column = { type: 'date', format: { dateStyle: 'short' } };
  const german = { locale: 'de-DE' };
  expect(write(column, '2024-05-15', german)).toBe('15.05.24');
  expect(write({ ...column, granularity: 'MONTH' }, '2024-05-01', german)).toBe('Mai 2024');
});
