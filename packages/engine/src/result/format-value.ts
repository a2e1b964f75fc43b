import type { ResultColumn } from '../language/query/result';
import { calendarOf, type Calendar } from '../language/time/calendar';
import { startOf, type Granularity } from '../language/time/granularity';
import { instantOf, parseTime } from '../language/time/parse-time';
import { toWallClock } from '../language/time/zone';
import {
  isNumeric,
  isTime,
  parseNumeric,
  type FieldType,
  type Value,
} from '../language/value/value';

/** The locale and calendar for formatting values. An `Engine` can be passed as one. */
export interface Locale {
  readonly locale: string;
  readonly calendar: Calendar;
}

/** The metadata needed to format a value. A result column or a field can be passed as one. */
export interface Formattable extends Pick<ResultColumn, 'type' | 'bucket' | 'format' | 'list'> {
  /** The unit in which a time is shown. The default is the bucket's, or what the value needs. */
  readonly granularity?: Granularity | undefined;
}

const DAY = { year: 'numeric', month: 'short', day: 'numeric' } as const;
const MINUTE = { ...DAY, hour: 'numeric', minute: '2-digit' } as const;
const PARTS: Record<Granularity, Intl.DateTimeFormatOptions> = {
  SECOND: { ...MINUTE, second: '2-digit' },
  MINUTE,
  HOUR: MINUTE,
  DAY,
  WEEK: DAY,
  MONTH: { year: 'numeric', month: 'short' },
  QUARTER: {},
  YEAR: {},
};

/**
 * Returns a function that formats a column's values for display, whatever the viewer's time zone.
 */
export function createFormatter(column: Formattable, locale: Locale): (value: Value) => string {
  const write = isTime(column.type)
    ? timeFormatter(column, locale)
    : isNumeric(column.type)
      ? numberFormatter(column, locale)
      : String;
  const format = (value: Value): string =>
    value === null ? '(No value)' : value === '' ? '(Empty)' : write(value);
  if (!column.list) return format;
  return (value) => [value].flat().map(format).join(', ');
}

function numberFormatter({ format }: Formattable, { locale }: Locale): (value: Value) => string {
  const usual = new Intl.NumberFormat(locale, format ?? { maximumFractionDigits: 2 });
  const small = format ? usual : new Intl.NumberFormat(locale, { maximumSignificantDigits: 3 });
  return (value) => {
    const number = parseNumeric(value);
    if (number === undefined) return String(value);
    return (number > -1 && number < 1 ? small : usual).format(number);
  };
}

function timeFormatter(column: Formattable, settings: Locale): (value: Value) => string {
  const calendar = calendarOf(column.type, settings.calendar);
  const { timeZone } = calendar;
  const fixed =
    column.granularity ?? (column.bucket?.kind === 'time' ? column.bucket.granularity : undefined);
  const formats: Partial<Record<Granularity, Intl.DateTimeFormat>> = {};
  // A field's format applies to its own values only. A coarser bucket keeps its standard label.
  const isValue = !fixed || (fixed === 'DAY' && column.type === 'date');
  const fieldFormat = isValue ? column.format : undefined;
  return (value) => {
    const parsed = parseTime(value);
    if (!parsed) return String(value);
    const time = instantOf(parsed, timeZone);
    const unit = fixed ?? displayUnitOf(time, column.type, calendar);
    if (unit === 'YEAR' || unit === 'QUARTER') return fiscalName(time, unit, calendar);
    formats[unit] ??= new Intl.DateTimeFormat(settings.locale, {
      ...(fieldFormat ?? PARTS[unit]),
      timeZone,
    });
    return formats[unit].format(time);
  };
}

function displayUnitOf(time: number, type: FieldType, calendar: Calendar): Granularity {
  if (type === 'date' || startOf(time, 'DAY', calendar) === time) return 'DAY';
  return startOf(time, 'MINUTE', calendar) === time ? 'MINUTE' : 'SECOND';
}

/** A fiscal year is named for the calendar year in which it ends. */
function fiscalName(time: number, unit: 'YEAR' | 'QUARTER', calendar: Calendar): string {
  const day = new Date(toWallClock(time, calendar.timeZone));
  const months = day.getUTCMonth() + 1 - calendar.fiscalYearStart;
  const year =
    calendar.fiscalYearStart === 1
      ? String(day.getUTCFullYear())
      : `FY${day.getUTCFullYear() + (months >= 0 ? 1 : 0)}`;
  return unit === 'YEAR' ? year : `Q${Math.floor(((months + 12) % 12) / 3) + 1} ${year}`;
}
