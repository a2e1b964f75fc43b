import { integerValue, isoTime, parseTime, shortestDecimal } from '@imkit/engine';
import type { FieldSchema } from '../schema/schema';
import type { StoreType } from '../schema/store-shape';
import type { StoreValue } from './store-value';

/**
 * A value in its stored form: a date in days, a time in microseconds, and a decimal as an integer
 * count of 10^-scale.
 */
export type EncodedCell = Scalar | null | readonly Scalar[];
type Scalar = string | number | bigint | boolean;

/** Converts the values of one type to and from their stored form. */
export interface Codec<Stored = NonNullable<EncodedCell>> {
  /** Describes valid input, to complete the sentence "It must be …". */
  readonly expected: string;
  /** Returns undefined if the input is invalid, or cannot be stored without changing it. */
  encode(input: unknown): Stored | undefined;
  decode(cell: Stored): StoreValue;
}

export const DECIMAL_DIGITS = 18;
const DAY_MICROS = 86_400_000_000n;
const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
/** Far more than any type holds. Parsing a bigint takes more than linear time. */
const MAX_NUMERAL_DIGITS = 2000;
const [FIRST_TIME, LAST_TIME] = [Date.parse('0001-01-01'), Date.parse('9999-12-31T23:59:59.999Z')];

const CODECS: Record<Exclude<StoreType, 'decimal'>, Codec<Scalar>> = {
  string: {
    expected: 'text, with no half of a surrogate pair',
    encode: (input) =>
      typeof input === 'string' && !/\p{Surrogate}/u.test(input) ? input : undefined,
    decode: String,
  },
  boolean: {
    expected: 'true or false',
    encode: (input) => (typeof input === 'boolean' ? input : undefined),
    decode: Boolean,
  },
  int: {
    expected: 'a whole number of 32 bits',
    encode(input) {
      const number = typeof input === 'number' ? input : Number(toScaledInteger(input, 0));
      return (number | 0) === number ? number | 0 : undefined;
    },
    decode: Number,
  },
  long: {
    expected: 'a whole number of 64 bits, as a bigint or as text if it is past 2^53',
    encode(input) {
      if (typeof input === 'number') return Number.isSafeInteger(input) ? BigInt(input) : undefined;
      const units = toScaledInteger(input, 0);
      return units !== undefined && BigInt.asIntN(64, units) === units ? units : undefined;
    },
    decode: (cell) => integerValue(BigInt(cell)),
  },
  double: { expected: 'a finite number that a double holds', encode: doubleOf, decode: Number },
  date: {
    expected: 'a date with no time of day, such as "2024-05-15"',
    encode(input) {
      const micros = microsOf(input);
      return micros !== undefined && micros % DAY_MICROS === 0n
        ? Number(micros / DAY_MICROS)
        : undefined;
    },
    decode: (cell) => timeOf(BigInt(cell) * DAY_MICROS),
  },
  datetime: timeCodec('2024-05-15T08:30:00'),
  timestamp: timeCodec('2024-05-15T08:30:00Z'),
};

/** The codec of a field's values. */
export function codecOf({ type, vector, scale = 0 }: FieldSchema): Codec {
  const codec = type === 'decimal' ? decimalCodec(scale) : CODECS[type];
  return vector ? vectorCodec(codec) : codec;
}

function vectorCodec(item: Codec<Scalar>): Codec<readonly Scalar[]> {
  return {
    expected: `a list, each item of which is ${item.expected}`,
    encode(input) {
      const isList = Array.isArray(input) || (ArrayBuffer.isView(input) && 'length' in input);
      if (!isList) return undefined;
      const items = input instanceof Float32Array ? Array.from(input, shortestDecimal) : input;
      const cells = Array.from(items as ArrayLike<unknown>, (each) => item.encode(each));
      return cells.every((cell) => cell !== undefined) ? cells : undefined;
    },
    decode: (cells) => cells.map((cell) => item.decode(cell) as number | string),
  };
}

function decimalCodec(scale: number): Codec<Scalar> {
  const limit = 10n ** BigInt(DECIMAL_DIGITS);
  return {
    expected: `a number of at most ${DECIMAL_DIGITS - scale} digits before the point and ${scale} after it`,
    encode(input) {
      const units = toScaledInteger(input, scale);
      return units !== undefined && -limit < units && units < limit ? units : undefined;
    },
    decode(cell) {
      const number = Number(`${cell}e-${scale}`);
      if (toScaledInteger(number, scale) === cell && Math.abs(number) < 2 ** 53) return number;
      const digits = String(cell).replace(/\d+/, (all) => all.padStart(scale + 1, '0'));
      return scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
    },
  };
}

function timeCodec(example: string): Codec<Scalar> {
  return {
    expected: `a Date or ISO text such as "${example}", no finer than a microsecond`,
    encode: microsOf,
    decode: (cell) => timeOf(BigInt(cell)),
  };
}

/**
 * A number as an integer count of 10^-scale, or undefined if that would drop digits. It is built
 * from the digits, since multiplying a float would round.
 */
function toScaledInteger(input: unknown, scale: number): bigint | undefined {
  if (typeof input !== 'string' && typeof input !== 'number' && typeof input !== 'bigint') return;
  const [, sign, whole, fraction = '', exponent = '0'] = NUMERAL.exec(String(input)) ?? [];
  if (whole === undefined || whole.length + fraction.length > MAX_NUMERAL_DIGITS) return undefined;
  const digits = BigInt(sign! + whole + fraction);
  const shift = BigInt(Number(exponent) - fraction.length + scale);
  if (shift >= 0n) return digits * 10n ** shift;
  return digits % 10n ** -shift === 0n ? digits / 10n ** -shift : undefined;
}

function doubleOf(input: unknown): number | undefined {
  if (typeof input === 'number') return Number.isFinite(input) ? input + 0 : undefined;
  const text = typeof input === 'bigint' ? String(input) : input;
  if (typeof text !== 'string' || !NUMERAL.test(text)) return undefined;
  const number = doubleOf(Number(text));
  // A fraction may be rounded, but a whole number may be an identifier, so it must be exact.
  const isRounded =
    number !== undefined && /^[+-]?\d+$/.test(text) && BigInt(number) !== BigInt(text);
  return isRounded ? undefined : number;
}

function microsOf(input: unknown): bigint | undefined {
  const time = typeof input === 'number' ? undefined : parseTime(input)?.time;
  if (time === undefined || time < FIRST_TIME || time > LAST_TIME) return undefined;
  const finer = (typeof input === 'string' && /\.\d{3}(\d+)/.exec(input)?.[1]) || '';
  const micros = Number(finer.padEnd(6, '0')) / 1000;
  return Number.isInteger(micros) ? BigInt(time) * 1000n + BigInt(micros) : undefined;
}

function timeOf(micros: bigint): string {
  const finer = ((micros % 1000n) + 1000n) % 1000n;
  const text = isoTime(Number((micros - finer) / 1000n));
  return finer === 0n ? text : `${text.slice(0, -1)}${String(finer).padStart(3, '0')}Z`;
}
