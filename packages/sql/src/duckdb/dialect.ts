import { isNumeric, isTime, type FieldType } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect, DialectContext } from '../dialect';
import { standardDialect, selectByUnnest } from '../standard/dialect';
import type { ColumnReference } from '../stored-table';
import { bindTexts } from './bind-texts';
import { duckdbLists } from './lists';
import { vectorText } from './vector-text';
import { widenFloat } from './widen-float';

const TYPES: Dialect['types'] = {
  string: 'VARCHAR',
  boolean: 'BOOLEAN',
  integer: 'HUGEINT',
  bigint: 'BIGINT',
  number: 'DOUBLE',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  timestamp: 'TIMESTAMP',
  vector: 'VARCHAR',
};

const HUGEINT_MAX = 2n ** 127n - 1n;

/** The DuckDB dialect. None of it depends on the session's time zone or collation. */
export const duckdbDialect: Dialect = {
  ...standardDialect,
  types: TYPES,
  lists: duckdbLists,
  integer(value, context) {
    // Clamps to HUGEINT. A float has more range, but would make the other values of a list inexact.
    const clamped = value > HUGEINT_MAX ? HUGEINT_MAX : value < -HUGEINT_MAX ? -HUGEINT_MAX : value;
    return standardDialect.integer(clamped, context);
  },
  selectValues: selectByUnnest(bindTexts),
  isFinite: (value) => `isfinite(${value})`,
  binaryCollation: (text) => `(${text} COLLATE "binary")`,
  // DuckDB rewrites a simple regular expression as a LIKE, which backtracks. A group prevents that.
  matches: (text, pattern) => `regexp_matches(${text}, '()' || ${pattern})`,
  capture: (text, pattern, group) => `regexp_extract(${text}, ${pattern}, ${group})`,
  widenFloat,
  // The syntax of lambdas differs between versions, and that of list comprehensions does not.
  widenFloats: (list) => `[${widenFloat('narrow')} FOR narrow IN ${list}]`,
  readStored,
  vectorText,
  convert,
  // Without ESCAPE, DuckDB can optimize a pattern into a prefix or substring search.
  like: (text, pattern, hasEscapes) => `${text} LIKE ${pattern}${hasEscapes ? " ESCAPE '\\'" : ''}`,
  likeBacktracks: true,
  byteLength: (text) => `strlen(${text})`,
  listContains: (items, value) => `list_contains([${items.join(', ')}], ${value})`,
  isolate: (condition) => `((${condition}) IS TRUE)`,
  // Each FILTER takes a buffer with the inputs of all the aggregates.
  wideAggregator: (value, condition) => (call) =>
    call(condition ? `CASE WHEN ${condition} THEN ${value === '*' ? 1 : value} END` : value),
  floatSum: (aggregator) => aggregator((value) => `fsum(${value})`),
  percentile: (aggregator, fraction) =>
    aggregator((value) => `quantile_cont(${value}, ${fraction})`),
  timeOrNull: (text) => `TRY_CAST(${text} AS TIMESTAMP)`,
  timeOfEpoch,
  timeOfInstant,
  instantOfTime: (time) => `make_timestamptz(epoch_us(${time}))`,
};

/** The cast of a decimal with more than 15 digits rounds twice, so a long one is read from text. */
function readStored(column: ColumnReference, context: DialectContext): string {
  const { sql, precision = 0, scale = 0 } = column;
  const value = standardDialect.readStored(column, context);
  // With few decimal places, only values beyond a hundred billion are long: not worth a test.
  if (precision <= 15 || scale <= 4) return value;
  const exact = cast(cast(sql, TYPES.string), TYPES.number);
  return `CASE WHEN abs(${value}) < 1e${15 - scale} THEN ${value} ELSE ${exact} END`;
}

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
