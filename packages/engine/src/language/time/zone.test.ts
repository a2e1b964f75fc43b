import { fromAbsolute, toCalendarDateTime, toZoned } from '@internationalized/date';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { addTime } from './granularity';
import { partOf } from './time-part';
import { fromWallClock, toWallClock } from './zone';

it.each([
  ['America/New_York', '2024-03-10T07:00Z', -5, -4],
  ['America/New_York', '2024-11-03T06:00Z', -4, -5],
  ['Australia/Lord_Howe', '2024-10-05T15:30Z', 10.5, 11],
  ['Africa/Abidjan', '2024-01-01T00:00Z', 0, 0],
  ['Pacific/Apia', '2011-12-30T10:00Z', -10, 14],
])('changes the offset of %s at %s, and on no day beside it', (zone, text, before, after) => {
  const change = Date.parse(text);
  const hours = [-2 * 86_400_000, -86_400_000, -1, 0, 86_400_000, 2 * 86_400_000].map(
    (step) => (toWallClock(change + step, zone) - change - step) / 3_600_000,
  );
  expect(hours).toEqual([before, before, before, after, after, after]);
});

it('reads the clock and the weekday as a Date does, before 1970 too', () => {
  const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
    const parts = ['HOUR', 'MINUTE', 'SECOND', 'DAY_OF_WEEK'];
    expect(parts.map((part) => partOf(date.getTime(), part))).toEqual([
      date.getUTCHours(),
      date.getUTCMinutes(),
      date.getUTCSeconds(),
      date.getUTCDay() || 7,
    ]);
  });
  fc.assert(property, { seed: 19700101, numRuns: 500 });
});

it.each([
  ['America/New_York', '2024-03-10T07:00Z'],
  ['America/New_York', '2024-11-03T06:00Z'],
  ['America/New_York', '1883-11-18T17:00Z'],
  ['America/Sao_Paulo', '2018-11-04T03:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
  ['Africa/Monrovia', '1972-01-07T00:44Z'],
])('reads wall clocks and adds days in %s as the date library does, around %s', (zone, text) => {
  for (let hours = -120; hours <= 120; hours += 1.5) {
    const time = Date.parse(text) + hours * 3_600_000;
    const reading = toCalendarDateTime(fromAbsolute(time, 'UTC'));
    expect(fromWallClock(time, zone)).toBe(toZoned(reading, zone).toDate().getTime());
    const moved = toCalendarDateTime(fromAbsolute(time, zone)).add({ days: 3 });
    expect(addTime(time, 3, 'DAY', zone)).toBe(toZoned(moved, zone).toDate().getTime());
  }
});

it('makes no further formatter for a zone whose name comes in another case', () => {
  const noon = Date.parse('2024-01-01T12:00Z');
  toWallClock(noon, 'Asia/Tokyo');
  const formatters = vi.spyOn(Intl, 'DateTimeFormat');
  for (const zone of ['asia/tokyo', 'ASIA/TOKYO', 'aSiA/tOkYo'])
    expect(toWallClock(noon, zone)).toBe(Date.parse('2024-01-01T21:00Z'));
  expect(formatters).not.toHaveBeenCalled();
});
