import { startOf } from '../../language/time/granularity';
import { parseTime, type ParsedTime } from '../../language/time/parse-time';
import { fromWallClock, toWallClock } from '../../language/time/zone';
import { shortestDecimal } from '../../language/value/float32';
import {
  integerValue,
  isNumeric,
  isTime,
  numberValue,
  parseBoolean,
  parseNumeric,
  type FieldType,
  type Value,
} from '../../language/value/value';
import { DAY } from '../../language/time/milliseconds';

const UTC = { timeZone: 'UTC', weekStart: 1, fiscalYearStart: 1 };

/**
 * Whether a cell of a user's row counts as null: null, undefined, non-finite or an invalid Date.
 */
export function isMissing(cell: unknown): boolean {
  if (cell instanceof Date) return Number.isNaN(cell.getTime());
  return (
    cell === null || cell === undefined || (typeof cell === 'number' && !Number.isFinite(cell))
  );
}

function isVector(cell: unknown): cell is ArrayLike<number> {
  if (cell instanceof Float64Array || cell instanceof Float32Array || cell instanceof Int32Array)
    return true;
  return Array.isArray(cell) && cell.every((item) => typeof item === 'number');
}

/** The narrowest type that holds a cell which is not missing. */
export function typeOfCell(cell: unknown): FieldType {
  if (typeof cell === 'number') return Number.isSafeInteger(cell) ? 'integer' : 'number';
  if (typeof cell === 'bigint') return 'integer';
  if (typeof cell === 'boolean') return 'boolean';
  if (isVector(cell)) return 'vector';
  return parseTime(cell)?.type ?? 'string';
}

/** The narrowest type that holds the values of two types. */
export function commonType(a: FieldType, b: FieldType): FieldType {
  if (a === b) return a;
  if (isNumeric(a) && isNumeric(b)) return 'number';
  if (!isTime(a) || !isTime(b)) return 'string';
  return a === 'timestamp' || b === 'timestamp' ? 'timestamp' : 'datetime';
}

/**
 * Converts a cell to a type. Returns undefined if the value does not fit that type. Instants and
 * local times are converted in `timeZone`.
 */
export function readCell(cell: unknown, type: FieldType, timeZone = 'UTC'): Value | undefined {
  if (isMissing(cell)) return null;
  switch (type) {
    case 'string':
      if (cell instanceof Date) return cell.toISOString();
      return typeof cell === 'string' || typeof cell === 'bigint'
        ? String(cell)
        : JSON.stringify(cell);
    case 'vector':
      // A string is an already serialized vector, from a subquery or a virtual table.
      if (typeof cell === 'string') return cell.startsWith('[') ? cell : undefined;
      if (cell instanceof Float32Array) return JSON.stringify(Array.from(cell, shortestDecimal));
      return isVector(cell) ? JSON.stringify(Array.from(cell)) : undefined;
    case 'boolean':
      return parseBoolean(cell);
    case 'number': {
      const number = parseNumeric(cell);
      return number === undefined ? undefined : numberValue(Number(number));
    }
    case 'integer': {
      const number = parseNumeric(cell);
      if (typeof number === 'bigint') return integerValue(number);
      if (number === undefined || !Number.isInteger(number)) return undefined;
      return Number.isSafeInteger(number) ? number + 0 : integerValue(BigInt(number));
    }
    default: {
      const parsed = parseTime(cell);
      if (!parsed) return undefined;
      if (type === 'timestamp') return toInstant(parsed, timeZone);
      const local = parsed.type === 'timestamp' ? toWallClock(parsed.time, timeZone) : parsed.time;
      return type === 'date' ? startOf(local, 'DAY', UTC) : local;
    }
  }
}

/** `fromWallClock` is too slow to call for each row, so it is kept for days when clocks change. */
function toInstant({ time, type }: ParsedTime, timeZone: string): number {
  if (type === 'timestamp') return time;
  const offsetAt = (instant: number): number => toWallClock(instant, timeZone) - instant;
  const offset = offsetAt(time - DAY);
  return offset === offsetAt(time + DAY) ? time - offset : fromWallClock(time, timeZone);
}

/** The type of a constant. A string is never inferred to be a time, and null has no type. */
export function typeOfValue(value: Value): FieldType | undefined {
  if (value === null) return undefined;
  return typeof value === 'string' ? 'string' : typeOfCell(value);
}
