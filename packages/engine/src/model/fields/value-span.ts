import { ImkitError, quote } from '../../language/error';
import { calendarOf, type Calendar } from '../../language/time/calendar';
import { startOfNext } from '../../language/time/granularity';
import { instantOf, parseTime } from '../../language/time/parse-time';
import {
  integerValue,
  parseBoolean,
  parseNumeric,
  type FieldType,
  type Value,
} from '../../language/value/value';
import type { Field } from '../source';

/** The range of field values that one filter value matches. */
export interface ValueSpan {
  readonly start: NonNullable<Value>;
  /** The exclusive end of the range. Present only for discrete types: integers and times. */
  readonly end?: NonNullable<Value>;
  /** Set for a date on a field that has times of day. It matches the whole day. */
  readonly isDay?: boolean;
}

const A_TIME = 'a Date or ISO text such as "2024-03-10" or "2024-03-10T08:30:00"';
const EXPECTED: Record<FieldType, string> = {
  string: 'text',
  boolean: 'true or false',
  integer: 'a number',
  number: 'a number',
  date: A_TIME,
  datetime: A_TIME,
  timestamp: A_TIME,
  vector: 'null, the only value that a vector can be filtered by',
};

/** Converts a filter's value to its field's type. Throws if it does not fit. */
export function spanOf(
  field: Pick<Field, 'name' | 'type' | 'isUuid'>,
  value: NonNullable<Value>,
  calendar: Calendar,
): ValueSpan {
  const isUuid = field.isUuid && typeof value === 'string';
  const span = read(field.type, isUuid ? value.toLowerCase() : value, calendar);
  if (span) return span;
  const message = `The filter on ${quote(field.name)} has the value ${quote(value)}, but that field is of type ${field.type}. Give ${EXPECTED[field.type]}.`;
  throw new ImkitError('INVALID_VALUE', message);
}

function read(
  type: FieldType,
  value: NonNullable<Value>,
  calendar: Calendar,
): ValueSpan | undefined {
  switch (type) {
    case 'string':
      return typeof value === 'string' ? { start: value } : undefined;
    case 'vector':
      return undefined;
    case 'boolean': {
      const start = parseBoolean(value);
      return start === undefined ? undefined : { start };
    }
    case 'integer':
    case 'number': {
      const number = parseNumeric(value);
      if (number === undefined || !Number.isFinite(Number(number))) return undefined;
      return type === 'number' ? { start: Number(number) + 0 } : integerSpan(number);
    }
    default: {
      const parsed = parseTime(value);
      if (!parsed) return undefined;
      const local = calendarOf(type, calendar);
      const start = instantOf(parsed, local.timeZone);
      if (parsed.type !== 'date') return { start, end: start + 1 };
      return { start, end: startOfNext(start, 'DAY', local), isDay: type !== 'date' };
    }
  }
}

/** The span of a number on an integer field. It is empty for a fraction. */
function integerSpan(number: number | bigint): ValueSpan {
  if (typeof number === 'number' && Math.abs(number) < Number.MAX_SAFE_INTEGER)
    return { start: Math.ceil(number) + 0, end: Math.floor(number) + 1 };
  const [floor, ceiling] =
    typeof number === 'bigint'
      ? [number, number]
      : [BigInt(Math.floor(number)), BigInt(Math.ceil(number))];
  return { start: integerValue(ceiling), end: integerValue(floor + 1n) };
}
