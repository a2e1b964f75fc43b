import {
  calendarOf,
  isoTime,
  isTime,
  startOf,
  type ComparedPeriod,
  type Locale,
} from '@imkit/engine';
import type { FormatterOf } from '@imkit/frame';

const UNITS = ['YEAR', 'QUARTER', 'MONTH', 'DAY'] as const;
const MAX_RANGES = 3;

/**
 * Names a period in the largest unit that it consists of, such as "Feb 2024" or "Feb 1 – 10, 2024".
 * One with no start or no end, or in many pieces, has no name.
 */
export function periodName(
  { type, intervals }: ComparedPeriod,
  locale: Locale,
  formatterOf: FormatterOf,
): string | undefined {
  const ends = intervals.flat();
  if (ends.length === 0 || intervals.length > MAX_RANGES || !ends.every(Number.isFinite))
    return undefined;
  const calendar = calendarOf(type, locale.calendar);
  const granularity = UNITS.find(
    (unit) => isTime(type) && ends.every((end) => startOf(end, unit, calendar) === end),
  );
  const nameOf = (value: number): string =>
    isTime(type) ? formatterOf({ type, granularity })(isoTime(value)) : String(value);
  const names = intervals.map(([start, end]) => {
    if (!isTime(type) || (granularity && granularity !== 'DAY'))
      return [...new Set([start, end - 1].map(nameOf))].join(' – ');
    return new Intl.DateTimeFormat(locale.locale, {
      dateStyle: 'medium',
      timeStyle: granularity ? undefined : 'short',
      timeZone: calendar.timeZone,
    }).formatRange(start, end - 1);
  });
  return names.join(', ');
}
