import type { FieldType } from '../value/value';
import { fromWallClock } from './zone';

/** A parsed time. If the text had no zone, `time` is its wall-clock time interpreted as UTC. */
export interface ParsedTime {
  readonly time: number;
  readonly type: 'date' | 'datetime' | 'timestamp';
}

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Reads ISO 8601 text, a Date or epoch milliseconds; undefined for anything else. */
export function parseTime(input: unknown): ParsedTime | undefined {
  if (input instanceof Date || typeof input === 'number') {
    const time = new Date(input).getTime();
    return Number.isNaN(time) ? undefined : { time, type: 'timestamp' };
  }
  const match = typeof input === 'string' ? ISO.exec(input) : null;
  if (!match) return undefined;
  const [, day = '', clock, seconds = '00', fraction = '', zone] = match;
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3);
  const time = Date.parse(`${day}T${clock ?? '00:00'}:${seconds}.${milliseconds}${offset(zone)}`);
  // Date.parse rolls 30 February into March.
  if (Number.isNaN(time) || new Date(day).getUTCDate() !== Number(day.slice(8))) return undefined;
  return { time, type: zone ? 'timestamp' : clock ? 'datetime' : 'date' };
}

function offset(zone = 'Z'): string {
  return zone === 'Z' ? zone : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
}

/** The epoch milliseconds of a parsed time, taking one without a zone to be in `timeZone`. */
export function instantOf({ time, type }: ParsedTime, timeZone: string): number {
  return type === 'timestamp' ? time : fromWallClock(time, timeZone);
}

/** Epoch milliseconds as the ISO text that results and filters carry. */
export function isoTime(time: number): string {
  return new Date(time).toISOString();
}

/** Epoch milliseconds as ISO text that `parseTime` reads back as the same type. */
export function timeText(time: number, type: FieldType): string {
  const iso = isoTime(time);
  return type === 'date'
    ? iso.slice(0, iso.indexOf('T'))
    : iso.slice(0, type === 'datetime' ? -1 : undefined);
}
