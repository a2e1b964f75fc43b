import { isTime } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect } from '../dialect';
import { standardDialect } from '../standard/dialect';
import { DAY } from '../standard/time';
import { bareTime, read } from './columns';
import { quoteName, textLiteral } from './escape';
import { named, timeSql } from './time';
import { converting, float, integer, listed, TYPES, vectorText } from './values';

const same = (value: string): string => value;

/** The Modified Julian Day of 1 January 1970. */
const EPOCH_DAY = 40_587;

/** ClickHouse's SQL. It changes no setting, since a read-only user may not. */
export const clickhouseDialect: Dialect = {
  ...standardDialect,
  ...timeSql({
    at: (time, zone) => `fromUnixTimestamp64Milli(${time}, ${zone})`,
    time: (clock) => `toUnixTimestamp64Milli(${clock})`,
    date: (clock) => `toDate32(${clock})`,
  }),
  types: TYPES,
  inline: textLiteral,
  integer,
  float: (value) => `toFloat64(${float(value)})`,
  isFinite: (value, type) => (isTime(type) ? undefined : `isFinite(${value})`),
  oneZero: (value) => `(${value} + 0)`,
  not: (condition) => `(NOT ifNull(${condition}, 0))`,
  vectorText,
  convert: converting(TYPES),

  binary: same,
  // These two letters would be lowered by what stands around them.
  lower: (text) => `lowerUTF8(replaceAll(replaceAll(${text}, 'İ', 'i'), 'Σ', 'σ'))`,
  matches: (text, pattern) => `match(${text}, ${pattern})`,
  substring: (text, start, length) => `substringUTF8(${text}, ${start}, ${length})`,

  timeOrNull,
  timeOfEpoch: same,
  timeOfInstant: same,
  instantOfTime: same,
  toMilliseconds: same,
  bareTime,

  // Of no rows, an aggregate is null only if its value can be.
  over: (value, condition) => (call) => {
    if (condition) return call(`if(ifNull(${condition}, 0), ${value === '*' ? 1 : value}, NULL)`);
    return call(value === '*' ? value : `toNullable(${value})`);
  },
  countDistinct: (over) => `ifNull(${over((value) => `uniqExact(${value})`)}, 0)`,
  exactSum: (over, sqlType) => `toFloat64(${over((value) => `sum(${widened(value, sqlType)})`)})`,
  floatSum: (over) => over((value) => `sumKahan(${value})`),
  percentile: (over, fraction) => over((value) => `quantileExactInclusive(${fraction})(${value})`),
  variance: (over, of) => over((value) => `var${of === 'pop' ? 'Pop' : 'Samp'}Stable(${value})`),
  // A direct cast cuts the digits off instead of rounding them.
  decimal: (value, scale) =>
    cast(`toString(round(${value}, ${scale}))`, `Nullable(Decimal(38, ${scale}))`),

  quoteName,
  read,
  listed,
  // Without GLOBAL, each shard would join only its own part of the other table.
  join: (type) => `GLOBAL ALL ${type} JOIN`,
  same: (left, right, type) =>
    standardDialect.same(cast(left, TYPES[type]), cast(right, TYPES[type]), type),
  nullable: (value) => `toNullable(${value})`,
  anyKey: (left, right) => `ignore(${left}) = ignore(${right})`,
};

/** A sum of integers has the width of their type, or 64 bits, and wraps around in silence. */
function widened(value: string, sqlType: string): string {
  const [, bits] = /Int(64|128)/.exec(sqlType) ?? [];
  return bits ? `toInt${2 * Number(bits)}(${value})` : value;
}

/** ClickHouse's casts would take 30 February as a day in March. */
function timeOrNull(spelling: string): string {
  return named(`(${spelling})`, (text) => {
    const day = `toModifiedJulianDayOrNull(substring(${text}, 1, 10))`;
    const clock = `toDateTime64OrNull('1970-01-01' || substring(${text}, 11), 3, 'UTC')`;
    return `((toInt64(${day}) - ${EPOCH_DAY}) * ${DAY} + toUnixTimestamp64Milli(${clock}))`;
  });
}
