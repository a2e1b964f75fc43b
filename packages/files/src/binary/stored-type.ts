import {
  integerValue,
  numberValue,
  shortestDecimal,
  type FieldType,
  type Value,
} from '@imkit/engine';

/** A type that a file declares, with a converter for decoded values. `convert` never gets null. */
export interface StoredType {
  readonly type: FieldType;
  readonly scale?: number;
  readonly convert: (stored: unknown) => Value;
}

/** The limit of a `Date`'s range. Databases write infinite times as values beyond it. */
const MAX_TIME = 8.64e15;
const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export const BOOLEAN: StoredType = { type: 'boolean', convert: Boolean };

export const DOUBLE: StoredType = {
  type: 'number',
  convert: (stored) => numberValue(Number(stored)),
};

/** Reads a 32-bit float as the shortest decimal that rounds to it: 0.1, not 0.10000000149. */
export const FLOAT: StoredType = {
  type: 'number',
  convert: (stored) => numberValue(shortestDecimal(Number(stored))),
};

export const INTEGER: StoredType = {
  type: 'integer',
  convert: (stored) => (typeof stored === 'number' ? stored : integerValue(bigintOf(stored))),
};

/** Text. Bytes are read as UTF-8, or else as hexadecimal, and nested values as JSON. */
export const TEXT: StoredType = {
  type: 'string',
  convert(stored) {
    const plain = toPlain(stored);
    return typeof plain === 'string' ? plain : JSON.stringify(plain, (_, part) => toPlain(part));
  },
};

/** Lists of numbers. */
export function vectorOf(item: StoredType): StoredType {
  const convert = (each: unknown): Value =>
    each === null || each === undefined ? null : item.convert(each);
  return {
    type: 'vector',
    convert: (stored) => JSON.stringify(Array.from(stored as ArrayLike<unknown>, convert)),
  };
}

/** Decimals stored as unscaled integers: 1234 with a scale of 2 is 12.34. */
export function decimalOf(scale: number): StoredType {
  if (scale === 0) return INTEGER;
  const convert = (stored: unknown): number => Number(`${bigintOf(stored)}e${-scale}`);
  return { type: 'number', ...(scale > 0 && { scale }), convert };
}

/** Times stored as ticks since 1970. What is finer than a millisecond is dropped. */
export function timeOf(type: FieldType, ticksPerSecond = 1000): StoredType {
  return {
    type,
    convert(stored) {
      const time = millisecondsOf(stored, ticksPerSecond);
      return Math.abs(time) <= MAX_TIME ? time : null;
    },
  };
}

/** Times of day stored as ticks since midnight, as text. */
export function timeOfDayOf(ticksPerSecond: number): StoredType {
  return {
    type: 'string',
    convert: (stored) => timeOfDayText(millisecondsOf(stored, ticksPerSecond)),
  };
}

/** Formats milliseconds as `HH:MM:SS`, with any fraction. The hours can exceed 23. */
export function timeOfDayText(time: number): string {
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, '0');
  return hours + new Date(time).toISOString().slice(-11, time % 1000 === 0 ? -5 : -1);
}

/** Ticks as whole milliseconds, rounded down so that a time stays in its day. */
export function millisecondsOf(stored: unknown, ticksPerSecond: number): number {
  if (ticksPerSecond <= 1000) return Number(stored) * (1000 / ticksPerSecond);
  const ticks = bigintOf(stored);
  const [number, size] = [Number(ticks), ticksPerSecond / 1000];
  // Avoid slow bigint division when the ticks are a safe integer and a whole number of
  // milliseconds.
  if (Number.isSafeInteger(number) && number % size === 0) return number / size;
  const perMillisecond = BigInt(size);
  return Number(ticks / perMillisecond) - (ticks % perMillisecond < 0n ? 1 : 0);
}

function bigintOf(stored: unknown): bigint {
  if (typeof stored === 'bigint') return stored;
  if (!(stored instanceof Uint8Array)) return BigInt(Number(stored));
  return BigInt.asIntN(stored.length * 8, BigInt(`0x0${hexOf(stored)}`));
}

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function toPlain(stored: unknown): unknown {
  if (typeof stored === 'bigint') return integerValue(stored);
  if (!ArrayBuffer.isView(stored)) return stored;
  if (!(stored instanceof Uint8Array)) return Object.values(stored);
  try {
    return strict.decode(stored);
  } catch {
    return hexOf(stored);
  }
}
