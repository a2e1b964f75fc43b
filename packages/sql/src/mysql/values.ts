import { isNumeric, isTime, type FieldType } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect, ValuesColumn } from '../dialect';
import { quoteName, textLiteral } from './escape';
import { floatText } from './floats';
import { startOfDay, toDateTime, toEpoch } from './time';

const TEXT = 'CHAR CHARACTER SET utf8mb4';

/** The types that values are cast to. Booleans are 0 and 1, and times are epoch milliseconds. */
export const TYPES: Dialect['types'] = {
  string: TEXT,
  boolean: 'SIGNED',
  integer: 'DECIMAL(65, 0)',
  bigint: 'SIGNED',
  number: 'DOUBLE',
  date: 'SIGNED',
  datetime: 'SIGNED',
  timestamp: 'SIGNED',
  vector: TEXT,
};

/** The largest row count. MySQL has no other way to write a LIMIT that keeps every row. */
export const NO_LIMIT = 'LIMIT 18446744073709551615';

/** A temporary table keeps longer text as a blob, which it cannot index. */
const MAX_VARCHAR = 512;

const NUMBER = '^ *[+-]?([0-9]+([.][0-9]*)?|[.][0-9]+)([eE][+-]?[0-9]+)? *$';
const LOCAL_TIME = '^[0-9]{4}-[0-9]{2}-[0-9]{2}([T ][0-9:.]+)?';

const TIME_FORMATS = { date: '%Y-%m-%d', time: '%Y-%m-%dT%H:%i:%s.%f' };

/** Converts a value between field types. Text that does not parse gives null, not MySQL's zero. */
export function convert(value: string, from: FieldType, to: FieldType): string {
  if (isTime(to)) {
    const time = from === 'string' ? parseTime(value) : cast(value, TYPES.bigint);
    return to === 'date' ? startOfDay(time) : time;
  }
  if (to === 'string') return cast(toText(value, from), TEXT);
  if (to === 'vector') return vectorText(value);
  if (to === 'boolean') return from === 'string' ? parseBoolean(value) : `(${value} <> 0)`;
  if (from !== 'string') return cast(value, TYPES[to]);
  return `CASE WHEN ${value} REGEXP ${textLiteral(NUMBER)} THEN ${cast(value, TYPES[to])} END`;
}

/** MySQL has no arrays, so a vector is JSON text, from which only the spaces are taken. */
export function vectorText(json: string): string {
  return `replace(${cast(json, TEXT)}, ' ', '')`;
}

function toText(value: string, from: FieldType): string {
  if (from === 'boolean') return `CASE ${value} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`;
  if (from === 'number') return floatText(value);
  if (!isTime(from)) return value;
  if (from === 'date') return `date_format(${toDateTime(value)}, '${TIME_FORMATS.date}')`;
  const text = `left(date_format(${toDateTime(value)}, '${TIME_FORMATS.time}'), 23)`;
  return from === 'timestamp' ? `concat(${text}, 'Z')` : text;
}

function parseBoolean(text: string): string {
  const isOneOf = (words: string): string => `lower(${text}) IN (${words})`;
  return `CASE WHEN ${isOneOf("'true', 't', 'yes', 'y', '1'")} THEN 1 WHEN ${isOneOf("'false', 'f', 'no', 'n', '0'")} THEN 0 END`;
}

/** Parses ISO text. Its offset is read as a number of the form ±hhmm, which is 0 if it has none. */
function parseTime(text: string): string {
  const localTime = cast(`regexp_substr(${text}, ${textLiteral(LOCAL_TIME)})`, 'DATETIME(6)');
  const suffix = `regexp_replace(${text}, ${textLiteral(`${LOCAL_TIME} ?Z?|:`)}, '')`;
  const offset = cast(`rpad(${suffix}, 5, '0')`, 'SIGNED');
  return `(${toEpoch(localTime)} - (${offset} DIV 100 * 60 + ${offset} MOD 100) * 60000)`;
}

/** Reads listed values from one JSON document, with text in the given collation. */
export function selectValues(columns: readonly ValuesColumn[], collation: string): string {
  const rows = columns[0]!.values.map((_, row) =>
    columns.map(({ values }) => {
      const value = values[row] ?? null;
      if (typeof value === 'string') return value.replace(/\p{Surrogate}/gu, '\uFFFD');
      return typeof value === 'boolean' ? Number(value) : value;
    }),
  );
  const definitions = columns.map(
    (column, i) => `${quoteName(column.name)} ${columnType(column, collation)} PATH '$[${i}]'`,
  );
  const table = `JSON_TABLE(${textLiteral(JSON.stringify(rows))}, '$[*]' COLUMNS (${definitions.join(', ')}))`;
  // The LIMIT makes the server store the rows once and index them, instead of parsing them per row.
  return `SELECT * FROM ${table} AS listed ${NO_LIMIT}`;
}

function columnType({ type, values }: ValuesColumn, collation: string): string {
  if (type === 'string' || type === 'vector') {
    const length = values.reduce((most: number, value) => Math.max(most, String(value).length), 1);
    const text = length > MAX_VARCHAR ? 'LONGTEXT' : `VARCHAR(${length})`;
    return `${text} CHARACTER SET utf8mb4 COLLATE ${collation}`;
  }
  const isWide = type === 'number' || values.some((value) => typeof value === 'string');
  return isNumeric(type) && isWide ? TYPES[type] : 'BIGINT';
}
