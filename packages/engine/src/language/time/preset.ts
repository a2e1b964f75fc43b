import { didYouMean, ImkitError, quote } from '../error';
import type { FieldType } from '../value/value';
import type { Calendar, Clock } from './calendar';
import { parseDuration, parseUnit } from './duration';
import { addTime, GRANULARITIES, startOf, startOfNext, type Granularity } from './granularity';
import { isoTime } from './parse-time';
import { toWallClock } from './zone';

type RangeResolver = (now: number, calendar: Calendar) => [start: number, end: number];

const ALIASES = new Map([
  ['today', 'this day'],
  ['yesterday', 'previous day'],
]);

const EXAMPLES = [
  'Today',
  'Yesterday',
  ...GRANULARITIES.map((unit) => unit.toLowerCase()).flatMap((unit) => [
    `This ${unit}`,
    `Previous ${unit}`,
    `Last 7 ${unit}s`,
    `${unit[0]!.toUpperCase()}${unit.slice(1)} to date`,
  ]),
];

/** Parses a relative preset, ignoring case. Throws with a suggestion if it is unknown. */
export function parsePreset(preset: unknown): RangeResolver {
  const normalized = String(preset).trim().toLowerCase().replace(/\s+/g, ' ');
  const [, word, rest] = /^(\S+) (.*)$/.exec(ALIASES.get(normalized) ?? normalized) ?? [];
  const unit = parseUnit(rest === 'to date' ? word : rest);
  const last = word === 'last' ? parseDuration(rest) : undefined;
  if (unit && word === 'this') return (now, calendar) => wholeUnit(now, unit, calendar);
  if (unit && word === 'previous') {
    return (now, calendar) => wholeUnit(startOf(now, unit, calendar) - 1, unit, calendar);
  }
  if (unit && rest === 'to date') {
    return (now, calendar) => [startOf(now, unit, calendar), roundUpNow(now, unit, calendar)];
  }
  if (last && last.count > 0) {
    return (now, calendar) => {
      const end = roundUpNow(now, last.unit, calendar);
      return [addTime(end, -last.count, last.unit, calendar.timeZone), end];
    };
  }
  const message = `Unknown relative preset ${quote(preset)}.${didYouMean(preset, EXAMPLES)}`;
  throw new ImkitError('INVALID_VALUE', message);
}

function wholeUnit(time: number, unit: Granularity, calendar: Calendar): [number, number] {
  return [startOf(time, unit, calendar), startOfNext(time, unit, calendar)];
}

/**
 * Rounds the current time up. A range that ended at the exact millisecond would never hit the
 * cache.
 */
function roundUpNow(now: number, unit: Granularity, calendar: Calendar): number {
  const step = unit === 'SECOND' ? unit : unit === 'MINUTE' || unit === 'HOUR' ? 'MINUTE' : 'DAY';
  return startOfNext(now, step, calendar);
}

/** Resolves a relative preset at the current time, as the values of a `GE,LT` filter. */
export function presetRange(
  preset: unknown,
  type: FieldType,
  calendar: Calendar & Clock,
): [string, string] {
  const write = (instant: number): string =>
    isoTime(type === 'timestamp' ? instant : toWallClock(instant, calendar.timeZone));
  const [start, end] = parsePreset(preset)(calendar.now(), calendar);
  return [write(start), write(end)];
}
