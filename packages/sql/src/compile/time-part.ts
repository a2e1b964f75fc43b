import type { ExtractExpression, TimePart } from '@imkit/engine';
import type { Context } from './context';
import { wallClock } from './time-bucket';

const FIELDS: Record<TimePart, string> = {
  YEAR: 'year',
  QUARTER: 'quarter',
  MONTH: 'month',
  WEEK: 'week',
  DAY: 'day',
  DAY_OF_WEEK: 'isodow',
  DAY_OF_YEAR: 'doy',
  HOUR: 'hour',
  MINUTE: 'minute',
  SECOND: 'second',
};

/** A part of a time, as a clock in the zone shows it. */
export function timePart(
  time: string,
  { part, timeZone }: ExtractExpression,
  context: Context,
): string {
  const reading = timeZone === 'UTC' ? time : wallClock(time, timeZone, context);
  return `extract(${FIELDS[part]} FROM ${reading})`;
}
