import { integerValue } from '@imkit/engine';

/** What mysql2 says of a result's column. */
export interface Column {
  readonly name: string;
  readonly columnType: number;
}

/** A value that mysql2 has yet to read. */
interface Unread {
  readonly type: string;
  readonly extendedFormat?: string;
  string(encoding?: string): string | null;
}

/** A statement's options, in place of any that the app gave its connection. */
export const EXACT_VALUES = {
  rowsAsArray: true,
  nestTables: false,
  dateStrings: true,
  supportBigNumbers: true,
  bigNumberStrings: true,
  // As floats, decimals and the numbers in JSON would lose digits.
  typeCast(value: Unread, read: () => unknown): unknown {
    const isText = TEXTS.has(value.type) || value.extendedFormat === 'json';
    return isText ? value.string('utf8') : read();
  },
};

const TEXTS = new Set(['DECIMAL', 'NEWDECIMAL', 'JSON']);
const [FLOAT, TIMESTAMP, BIGINT, DATE, DATETIME, BIT] = [4, 7, 8, 10, 12, 16];

const READERS: Partial<Record<number, (value: never) => unknown>> = {
  [FLOAT]: shortestFloat,
  [BIGINT]: (digits: string) => integerValue(BigInt(digits)),
  [BIT]: (bytes: Buffer) => integerValue(BigInt(`0x0${bytes.toString('hex')}`)),
  [DATE]: (text: string) => readTime(text, ''),
  [DATETIME]: (text: string) => readTime(text, ''),
  [TIMESTAMP]: (text: string) => readTime(text, 'Z'),
};

/** Gives rows the values that they would have from PostgreSQL. */
export function rowReader(columns: readonly Column[]): (row: unknown[]) => unknown[] {
  const readers = columns.map(({ columnType }) => READERS[columnType]);
  return (row) =>
    row.map((value, i) => (value !== null && readers[i] ? readers[i](value as never) : value));
}

/** A time of a session in UTC as ISO text. The zero date stands for none. */
function readTime(text: string, zone: string): string | null {
  return /^0000-00-00[ 0:.]*$/.test(text) ? null : text.replace(' ', 'T') + zone;
}

/** The decimal with the fewest digits that is the same 32-bit float: 0.1, not 0.10000000149. */
function shortestFloat(float: number): number {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}
