import { isNumeric, isTime, type FieldType } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect } from '../dialect';
import { standardDialect, unnested } from '../standard/dialect';
import { truncating } from '../standard/time';
import { allDigits, floatText, nearestFloat, operate, share } from './floats';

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

/** The days that the calendar has. Before version 16, no cast can be tried without failing. */
const DAYS = [
  '....-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])',
  '....-(0[13-9]|1[0-2])-(29|30)',
  '....-(0[13578]|1[02])-31',
  '(..(0[48]|[2468][048]|[13579][26])|([2468][048]|[13579][26])00)-02-29',
].join('|');

/** PostgreSQL's SQL, for a transaction with the settings that `Transaction` makes. */
export const postgresDialect: Dialect = {
  ...standardDialect,
  types: TYPES,
  // Without a type of its own, a parameter would take that of its first cast.
  placeholder: (position) => `$${position}::text`,
  isFinite: (value, type) => (isTime(type) ? `isfinite(${value})` : `abs(${value}) < 'infinity'`),
  operate,
  share,
  vectorText,
  convert,
  binary: (text) => `(${text} COLLATE "C")`,
  // ICU would lower these two letters by what stands around them.
  lower: (text) => `(lower(translate(${text}, 'İΣ', 'iσ') COLLATE "und-x-icu") COLLATE "C")`,
  matches: (text, pattern) => `${text} ~ ${pattern}`,
  timeOrNull: (text) => `CASE WHEN (${text}) ~ '^(${DAYS})' THEN CAST(${text} AS TIMESTAMP) END`,
  timeOfEpoch,
  timeOfInstant: (instant) => `timezone(INTERVAL '0', ${instant})`,
  instantOfTime: (time) => `timezone(INTERVAL '0', ${cast(time, 'TIMESTAMP')})`,
  // The colon has a name such as CET read as a zone, not as the abbreviation of one offset.
  wallClock: (instant, zone) => `timezone(':' || ${zone}, ${instant})`,
  instantOfWallClock: (reading, zone) => `timezone(':' || ${zone}, ${reading})`,
  // Given a date, date_trunc would answer with an instant.
  truncate: truncating((time) => cast(time, 'TIMESTAMP')),
  extract: (part, time) =>
    cast(`floor(${standardDialect.extract(part, cast(time, 'TIMESTAMP'))})`, 'INTEGER'),
  extreme: (over, end, type) =>
    type === 'boolean'
      ? over((value) => `bool_${end === 'min' ? 'and' : 'or'}(${value})`)
      : standardDialect.extreme(over, end, type),
  floatSum: (over) => nearestFloat(over((value) => `sum(${allDigits(value)})`)),
  variance: (over, of) => nearestFloat(over((value) => `var_${of}(${allDigits(value)})`)),
  listed: unnested('{', '}'),
  // Arrays take nulls as equal, and unlike IS NOT DISTINCT FROM they can be hashed.
  same: (left, right, type) =>
    `ARRAY[${cast(left, TYPES[type])}] = ARRAY[${cast(right, TYPES[type])}]`,
};

/** The product is a float, which after the year 4000 can fall some microseconds short. */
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
  return to === 'integer' ? `round(${allDigits(value)})` : cast(value, TYPES[to]);
}

function toTime(value: string, from: FieldType): string {
  if (isNumeric(from)) return timeOfEpoch(cast(value, TYPES.bigint));
  return from === 'string' ? postgresDialect.timeOfInstant(cast(value, 'TIMESTAMPTZ')) : value;
}
