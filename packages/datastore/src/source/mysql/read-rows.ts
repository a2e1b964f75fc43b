import { integerValue, shortestDecimal } from '@imkit/engine';

/** mysql2's description of a result column. */
export interface MysqlColumn {
  readonly name: string;
  readonly columnType: number;
}

/** The unparsed value that mysql2 passes to `typeCast`. */
interface RawField {
  readonly type: string;
  readonly extendedFormat?: string;
  string(encoding?: string): string | null;
}

/** Statement options that keep values exact, overriding those of the app's connection. */
export const EXACT_VALUES = {
  rowsAsArray: true,
  nestTables: false,
  dateStrings: true,
  supportBigNumbers: true,
  bigNumberStrings: true,
  // Decimals and JSON are read as text, since floats would lose digits.
  typeCast(value: RawField, read: () => unknown): unknown {
    const isText = TEXT_TYPES.has(value.type) || value.extendedFormat === 'json';
    return isText ? value.string('utf8') : read();
  },
};

const TEXT_TYPES = new Set(['DECIMAL', 'NEWDECIMAL', 'JSON']);
const [FLOAT, TIMESTAMP, BIGINT, DATE, DATETIME, BIT] = [4, 7, 8, 10, 12, 16];

const READERS: Partial<Record<number, (value: never) => unknown>> = {
  [FLOAT]: shortestDecimal,
  [BIGINT]: (digits: string) => integerValue(BigInt(digits)),
  [BIT]: (bytes: Buffer) => integerValue(BigInt(`0x0${bytes.toString('hex')}`)),
  [DATE]: (text: string) => readTime(text, ''),
  [DATETIME]: (text: string) => readTime(text, ''),
  [TIMESTAMP]: (text: string) => readTime(text, 'Z'),
};

/** Converts a row's values to the forms that the PostgreSQL cursor gives. */
export function rowReader(columns: readonly MysqlColumn[]): (row: unknown[]) => unknown[] {
  const readers = columns.map(({ columnType }) => READERS[columnType]);
  return (row) =>
    row.map((value, i) => (value !== null && readers[i] ? readers[i](value as never) : value));
}

/** Converts a time from a UTC session to ISO text. MySQL's zero date becomes null. */
function readTime(text: string, zone: string): string | null {
  return /^0000-00-00[ 0:.]*$/.test(text) ? null : text.replace(' ', 'T') + zone;
}
