import { didYouMean, ImkitError, quote } from '../error';
import type { FieldType } from '../value/value';
import { instantOf, parseTime } from './parse-time';

const WEEKDAYS = [
  'Sunday',
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
] as const;

/** An engine's time zone, and where its weeks and years start. */
export interface Calendar {
  /** An IANA name such as `America/New_York`. */
  readonly timeZone: string;
  /** 0 is Sunday and 6 is Saturday. */
  readonly weekStart: number;
  /** The month, from 1 to 12, in which years and first quarters begin. */
  readonly fiscalYearStart: number;
}

/** The source of the current time, for relative presets. */
export interface Clock {
  /** Returns the current time in epoch milliseconds. */
  readonly now: () => number;
}

type Moment = Date | number | string;

/** The options that set an engine's calendar. */
export interface CalendarOptions {
  /** An IANA zone. The default is UTC, whatever zone the viewer or the server is in. */
  readonly timeZone?: string | undefined;
  /** A day's name, or its number with Sunday as 0 or 7. The default is Monday. */
  readonly weekStart?: (typeof WEEKDAYS)[number] | number | undefined;
  /** The month, from 1 to 12, in which the year begins. The default is January. */
  readonly fiscalYearStart?: number | undefined;
  /** The current time, or a function that returns it. The default is the system clock. */
  readonly now?: Moment | (() => Moment) | undefined;
}

/** Checks calendar options and fills in their defaults. */
export function resolveCalendar(options: CalendarOptions): Calendar & Clock {
  const {
    timeZone = 'UTC',
    weekStart = 'Monday',
    fiscalYearStart = 1,
    now = () => Date.now(),
  } = options;
  if (!Number.isInteger(fiscalYearStart) || fiscalYearStart < 1 || fiscalYearStart > 12) {
    const message = `fiscalYearStart is ${quote(fiscalYearStart)}. Give a month from 1 to 12.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  return {
    timeZone: checkZone(timeZone),
    weekStart: dayNumber(weekStart),
    fiscalYearStart,
    now: () => readMoment(typeof now === 'function' ? now() : now, timeZone),
  };
}

function readMoment(moment: Moment, timeZone: string): number {
  const parsed = parseTime(moment);
  if (parsed) return instantOf(parsed, timeZone);
  const message = `The option now gave ${quote(moment)}. Give a Date, ISO text or epoch milliseconds.`;
  throw new ImkitError('INVALID_OPTION', message);
}

function checkZone(timeZone: string): string {
  // Skip Intl for UTC: the first DateTimeFormat in a page takes tens of milliseconds to create.
  if (timeZone === 'UTC') return timeZone;
  try {
    const canonical = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    // Newer runtimes take a bare offset as a zone, but databases do not agree on its sign.
    if (/^[+-]/.test(canonical)) throw new RangeError('An offset is not the name of a zone.');
    return canonical === 'UTC' ? canonical : timeZone;
  } catch (cause) {
    const hint = didYouMean(timeZone, ['UTC', ...Intl.supportedValuesOf('timeZone')]);
    throw new ImkitError('INVALID_OPTION', `Unknown timeZone ${quote(timeZone)}.${hint}`, {
      cause,
    });
  }
}

function dayNumber(day: string | number): number {
  const number =
    typeof day === 'string'
      ? WEEKDAYS.findIndex((name) => name.toLowerCase() === day.toLowerCase())
      : day;
  if (Number.isInteger(number) && number >= 0 && number <= 7) return number % 7;
  const message = `Unknown weekStart ${quote(day)}.${didYouMean(day, WEEKDAYS)}`;
  throw new ImkitError('INVALID_OPTION', message);
}

/** The calendar for a field type. Only a `timestamp` uses the engine's zone; the others use UTC. */
export function calendarOf(type: FieldType, calendar: Calendar): Calendar {
  const { timeZone, weekStart, fiscalYearStart } = calendar;
  return { timeZone: type === 'timestamp' ? timeZone : 'UTC', weekStart, fiscalYearStart };
}
