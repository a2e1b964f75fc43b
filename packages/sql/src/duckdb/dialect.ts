import { isNumeric, isTime, type FieldType } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect } from '../dialect';
import { vectorText } from './vector-text';

const TYPES: Record<FieldType, string> = {
  string: 'VARCHAR',
  boolean: 'BOOLEAN',
  integer: 'HUGEINT',
  number: 'DOUBLE',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  timestamp: 'TIMESTAMP',
  vector: 'VARCHAR',
};

const HUGEINT_MAX = 2n ** 127n - 1n;

/** DuckDB's SQL. None of it depends on the session's zone or collation. */
export const duckdbDialect: Dialect = {
  types: TYPES,
  placeholder: (position) => `$${position}`,
  integer(value, bind) {
    if (BigInt.asIntN(64, value) === value) return cast(bind(String(value)), 'BIGINT');
    // A float would hold more, but would make its neighbours in a list inexact.
    const held = value > HUGEINT_MAX ? HUGEINT_MAX : value < -HUGEINT_MAX ? -HUGEINT_MAX : value;
    return cast(bind(String(held)), 'HUGEINT');
  },
  unnest(texts, bind) {
    const items = texts.map((text) =>
      text === null ? 'NULL' : `"${text.replace(/["\\]/g, '\\$&')}"`,
    );
    return `unnest(${cast(bind(`[${items.join()}]`), 'VARCHAR[]')})`;
  },
  isFinite: (value) => `isfinite(${value})`,
  binary: (text) => `(${text} COLLATE "binary")`,
  matches: (text, pattern) => `regexp_matches(${text}, ${pattern})`,
  vectorText,
  convert,
  // A direct cast of a negative sum past 2^53 can be off by a thousand.
  nearestFloat: (sum) => cast(cast(sum, TYPES.string), TYPES.number),
  floatSum: (value) => `fsum(${value})`,
  percentile: (value, fraction) => `quantile_cont(${value}, ${fraction})`,
  timeOrNull: (text) => `TRY_CAST(${text} AS TIMESTAMP)`,
  timeOfEpoch,
  timeOfInstant,
  instantOfTime: (time) => `make_timestamptz(epoch_us(${time}))`,
  wallClock: (instant, zone) => `timezone(${zone}, ${instant})`,
  instantOfWallClock: (reading, zone) => `timezone(${zone}, ${reading})`,
};

function timeOfEpoch(milliseconds: string): string {
  return `epoch_ms(${milliseconds})`;
}

function timeOfInstant(instant: string): string {
  return `make_timestamp(epoch_us(${instant}))`;
}

function convert(value: string, from: FieldType, to: FieldType): string {
  if (isTime(to)) return cast(toTime(value, from), TYPES[to]);
  if (to === 'vector') return vectorText(value);
  if (to === 'string' && from === 'number') {
    return `regexp_replace(${cast(value, TYPES.string)}, '\\.0$', '')`;
  }
  if (to === 'string' && isTime(from) && from !== 'date') {
    return `strftime(${value}, '%Y-%m-%dT%H:%M:%S.%g${from === 'timestamp' ? 'Z' : ''}')`;
  }
  return cast(value, TYPES[to]);
}

function toTime(value: string, from: FieldType): string {
  if (isNumeric(from)) return timeOfEpoch(cast(value, 'BIGINT'));
  if (from !== 'string') return value;
  // A cast to TIMESTAMP drops an offset, and one to TIMESTAMPTZ reads its absence as local time.
  const hasOffset = `regexp_matches(${value}, ':\\d\\d(\\.\\d+)? ?[+-]\\d')`;
  const withOffset = timeOfInstant(cast(value, 'TIMESTAMPTZ'));
  return `CASE WHEN ${hasOffset} THEN ${withOffset} ELSE ${cast(value, 'TIMESTAMP')} END`;
}
