/**
 * One cell of data. An integer past 2^53 is a string of its digits. A time is an ISO string in
 * results and filters, and epoch milliseconds in scans.
 */
export type Value = string | number | boolean | null;

/** Every type that a field can have. */
export const FIELD_TYPES = [
  'string',
  'boolean',
  'integer',
  'number',
  'date',
  'datetime',
  'timestamp',
  'vector',
] as const;

/**
 * A `timestamp` is an instant. A `date` or `datetime` has no zone, so it never shifts. A `vector`
 * is a list of numbers, which scans carry as the text that `JSON.stringify` gives for it.
 */
export type FieldType = (typeof FIELD_TYPES)[number];

/** Whether a type is `date`, `datetime` or `timestamp`. */
export function isTime(type: FieldType): boolean {
  return type === 'date' || type === 'datetime' || type === 'timestamp';
}

/** Whether a type is `integer` or `number`. */
export function isNumeric(type: FieldType): boolean {
  return type === 'integer' || type === 'number';
}

/**
 * The canonical form of an integer: a number if that is exact, and otherwise a string of digits.
 */
export function integerValue(integer: bigint): number | string {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : String(integer);
}

/** The canonical form of a float: NaN and the infinities become null, and -0 becomes 0. */
export function numberValue(number: number): number | null {
  return Number.isFinite(number) ? number + 0 : null;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a number, a bigint or numeric text without losing digits; undefined for anything else. */
export function parseNumeric(input: unknown): number | bigint | undefined {
  if (typeof input === 'number' || typeof input === 'bigint') return input;
  if (typeof input !== 'string' || !DECIMAL.test(input)) return undefined;
  return /^[+-]?\d+$/.test(input) ? BigInt(input) : Number(input);
}

/** Reads a boolean or its name; undefined for anything else. */
export function parseBoolean(input: unknown): boolean | undefined {
  if (input === true || input === 'true') return true;
  return input === false || input === 'false' ? false : undefined;
}
