import { isNumeric, isTime, type FieldType } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect } from '../dialect';
import { standardDialect, selectByUnnest } from '../standard/dialect';
import { createTruncate } from '../standard/time';
import { arrayText } from './array-text';
import {
  exactNumeric,
  floatText,
  nearestFloat,
  operate,
  shareOperands,
  widenFloat,
} from './floats';
import { postgresIndexes } from './indexes';
import { postgresLists } from './lists';

const TYPES: Dialect['types'] = {
  string: 'TEXT',
  boolean: 'BOOLEAN',
  integer: 'NUMERIC',
  bigint: 'BIGINT',
  number: 'FLOAT8',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  timestamp: 'TIMESTAMP',
  vector: 'TEXT',
};

/**
 * A regular expression for valid dates. Before version 16, a cast cannot be tested without raising
 * an error.
 */
const VALID_DATE = [
  '....-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])',
  '....-(0[13-9]|1[0-2])-(29|30)',
  '....-(0[13578]|1[02])-31',
  '(..(0[48]|[2468][048]|[13579][26])|([2468][048]|[13579][26])00)-02-29',
].join('|');

/** The PostgreSQL dialect. It relies on the settings that `ReadOnlyTransaction` makes. */
export const postgresDialect: Dialect = {
  ...standardDialect,
  ...postgresIndexes,
  types: TYPES,
  lists: postgresLists,
  // Without a type of its own, a parameter would take that of its first cast.
  placeholder: (position, sqlType = 'text') => `$${position}::${sqlType}`,
  isFinite: (value, type) => (isTime(type) ? `isfinite(${value})` : `abs(${value}) < 'infinity'`),
  operate,
  shareOperands,
  widenFloat,
  widenFloats: (list) =>
    `CASE WHEN ${list} IS NOT NULL THEN ARRAY(SELECT ${widenFloat('narrow')} FROM unnest(${list}) AS floats (narrow)) END`,
  vectorText,
  convert,
  binaryCollation: (text) => `(${text} COLLATE "C")`,
  // ICU lowercases İ and Σ differently depending on their neighbours, so replace them first.
  lower: (text) => `(lower(translate(${text}, 'İΣ', 'iσ') COLLATE "und-x-icu") COLLATE "C")`,
  byteLength: (text) => `CAST(octet_length(${text}) AS BIGINT)`,
  matches: (text, pattern) => `${text} ~ ${pattern}`,
  capture: (text, pattern, group) => `(regexp_match(${text}, ${pattern}))[${group}]`,
  timeOrNull: (text) =>
    `CASE WHEN (${text}) ~ '^(${VALID_DATE})' THEN CAST(${text} AS TIMESTAMP) END`,
  timeOfEpoch,
  timeOfInstant: (instant) => `timezone(INTERVAL '0', ${instant})`,
  instantOfTime: (time) => `timezone(INTERVAL '0', ${cast(time, 'TIMESTAMP')})`,
  // The colon makes a name such as CET mean a zone, not the abbreviation of a fixed offset.
  wallClock: (instant, zone) => `timezone(':' || ${zone}, ${instant})`,
  instantOfWallClock: (localTime, zone) => `timezone(':' || ${zone}, ${localTime})`,
  // Given a date, date_trunc would return a timestamp with a time zone.
  truncate: createTruncate((time) => cast(time, 'TIMESTAMP')),
  extract: (part, time) =>
    cast(`floor(${standardDialect.extract(part, cast(time, 'TIMESTAMP'))})`, 'INTEGER'),
  minOrMax: (aggregator, end, type) =>
    type === 'boolean'
      ? aggregator((value) => `bool_${end === 'min' ? 'and' : 'or'}(${value})`)
      : standardDialect.minOrMax(aggregator, end, type),
  exactSum: (aggregator, sqlType) =>
    standardDialect.exactSum(
      (call) => aggregator((value) => call(withoutCurrency(value, sqlType))),
      sqlType,
    ),
  floatSum: (aggregator) => nearestFloat(aggregator((value) => `sum(${exactNumeric(value)})`)),
  variance: (aggregator, of) =>
    nearestFloat(aggregator((value) => `var_${of}(${exactNumeric(value)})`)),
  readStored: (column, context) =>
    standardDialect.readStored(
      { ...column, sql: withoutCurrency(column.sql, column.sqlType) },
      context,
    ),
  selectValues: selectByUnnest((values, bind) => cast(bind(arrayText(values)), 'TEXT[]')),
  // Array equality treats nulls as equal and, unlike IS NOT DISTINCT FROM, allows a hash join.
  nullSafeEquals: (left, right, type) =>
    `ARRAY[${cast(left, TYPES[type])}] = ARRAY[${cast(right, TYPES[type])}]`,
};

/** MONEY can be cast only to NUMERIC, and its text has a currency symbol. */
function withoutCurrency(value: string, sqlType: string): string {
  return sqlType === 'money' ? cast(value, 'NUMERIC') : value;
}

/**
 * The multiplication uses floats, and after the year 4000 can fall some microseconds short. Adding
 * 0.1 ms and truncating corrects that.
 */
function timeOfEpoch(milliseconds: string): string {
  const sum = `TIMESTAMP '1970-01-01 00:00:00.0001' + ${milliseconds} * INTERVAL '1 millisecond'`;
  return standardDialect.toMilliseconds(sum);
}

function vectorText(list: string): string {
  const item = `CASE WHEN abs(item) < 'infinity' THEN ${floatText('item')} ELSE 'null' END`;
  const items = `ARRAY(SELECT ${item} FROM unnest(CAST(${list} AS FLOAT8[])) AS items (item))`;
  return `CASE WHEN ${list} IS NOT NULL THEN '[' || array_to_string(${items}, ',') || ']' END`;
}

function convert(value: string, from: FieldType, to: FieldType): string {
  if (isTime(to)) return cast(toTime(value, from), TYPES[to]);
  if (to === 'vector') return vectorText(`translate(${value}, '[]', '{}')`);
  if (to === 'string' && from === 'number') return floatText(value);
  if (to === 'string' && isTime(from) && from !== 'date') {
    return `to_char(${value}, 'YYYY-MM-DD"T"HH24:MI:SS.MS${from === 'timestamp' ? '"Z"' : ''}')`;
  }
  if (from === 'boolean' && isNumeric(to)) return cast(cast(value, 'INTEGER'), TYPES[to]);
  if (to === 'boolean' && isNumeric(from)) return `(${value} <> 0)`;
  return to === 'integer' ? `round(${exactNumeric(value)})` : cast(value, TYPES[to]);
}

function toTime(value: string, from: FieldType): string {
  if (isNumeric(from)) return timeOfEpoch(cast(value, TYPES.bigint));
  return from === 'string' ? postgresDialect.timeOfInstant(cast(value, 'TIMESTAMPTZ')) : value;
}
