import { startOf } from '../../language/time/granularity';
import { parseTime } from '../../language/time/parse-time';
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

/** Converts a cell to a type. Returns undefined if the value does not fit that type. */
export function readCell(cell: unknown, type: FieldType): Value | undefined {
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
      const time = parseTime(cell)?.time;
      return type === 'date' && time !== undefined ? startOf(time, 'DAY', UTC) : time;
    }
  }
}

/** The type of a constant. A string is never inferred to be a time, and null has no type. */
export function typeOfValue(value: Value): FieldType | undefined {
  if (value === null) return undefined;
  return typeof value === 'string' ? 'string' : typeOfCell(value);
}
