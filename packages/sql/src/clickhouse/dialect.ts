import { isTime } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect } from '../dialect';
import { standardDialect } from '../standard/dialect';
import { DAY } from '../standard/time';
import { timeComparand, readStored } from './columns';
import { quoteName, textLiteral } from './escape';
import { clickhouseIndexes } from './indexes';
import { withAlias, timeSql } from './time';
import {
  createConvert,
  float,
  integer,
  nearestFloat,
  selectValues,
  TYPES,
  vectorText,
  widenFloat,
} from './values';

const identity = (value: string): string => value;

/** The Modified Julian Day of 1 January 1970. */
const EPOCH_DAY = 40_587;

/** The ClickHouse dialect. It changes no setting, since a read-only user is not allowed to. */
export const clickhouseDialect: Dialect = {
  ...standardDialect,
  ...timeSql({
    toDateTime: (time, zone) => `fromUnixTimestamp64Milli(${time}, ${zone})`,
    toEpoch: (dateTime) => `toUnixTimestamp64Milli(${dateTime})`,
    toDate: (dateTime) => `toDate32(${dateTime})`,
  }),
  ...clickhouseIndexes,
  types: TYPES,
  inlineText: textLiteral,
  integer,
  float: (value) => `toFloat64(${float(value)})`,
  isFinite: (value, type) => (isTime(type) ? undefined : `isFinite(${value})`),
  normalizeZero: (value) => `(${value} + 0)`,
  not: (condition) => `(NOT ifNull(${condition}, 0))`,
  widenFloat,
  widenFloats: (list) => `arrayMap(narrow -> ${widenFloat('narrow')}, ${list})`,
  vectorText,
  convert: createConvert(TYPES),

  binaryCollation: identity,
  // lowerUTF8 lowercases İ and Σ differently depending on their neighbours, so replace them first.
  lower: (text) => `lowerUTF8(replaceAll(replaceAll(${text}, 'İ', 'i'), 'Σ', 'σ'))`,
  matches: (text, pattern) => `match(${text}, ${pattern})`,
  substring: (text, start, length) => `substringUTF8(${text}, ${start}, ${length})`,
  capture: (text, pattern, group) => `regexpExtract(${text}, ${pattern}, ${group})`,

  timeOrNull,
  timeOfEpoch: identity,
  timeOfInstant: identity,
  instantOfTime: identity,
  toMilliseconds: identity,
  timeComparand,

  // An aggregate of no rows is null only if its argument is Nullable.
  aggregator: (value, condition) => (call) => {
    if (condition) return call(`if(ifNull(${condition}, 0), ${value === '*' ? 1 : value}, NULL)`);
    return call(value === '*' ? value : `toNullable(${value})`);
  },
  countDistinct: (aggregator) => `ifNull(${aggregator((value) => `uniqExact(${value})`)}, 0)`,
  exactSum(aggregator, sqlType) {
    const sum = aggregator((value) => `sum(${widened(value, sqlType)})`);
    return /^Decimal/i.test(sqlType) ? nearestFloat(sum) : `toFloat64(${sum})`;
  },
  floatSum: (aggregator) => aggregator((value) => `sumKahan(${value})`),
  percentile: (aggregator, fraction) =>
    aggregator((value) => `quantileExactInclusive(${fraction})(${value})`),
  variance: (aggregator, of) =>
    aggregator((value) => `var${of === 'pop' ? 'Pop' : 'Samp'}Stable(${value})`),
  // A direct cast would truncate the extra digits. Rounding a float that has none could change it.
  decimal(value, scale) {
    const rounded = `if(abs(${value}) < 1e${15 - scale}, round(${value}, ${scale}), ${value})`;
    return cast(`toString(${rounded})`, `Nullable(Decimal(38, ${scale}))`);
  },

  quoteName,
  readStored,
  selectValues,
  // Without GLOBAL, each shard would join only its own part of the other table.
  join: (type) => `GLOBAL ALL ${type} JOIN`,
  nullSafeEquals: (left, right, type) =>
    standardDialect.nullSafeEquals(cast(left, TYPES[type]), cast(right, TYPES[type]), type),
  nullable: (value) => `toNullable(${value})`,
  alwaysTrueKey: (left, right) => `ignore(${left}) = ignore(${right})`,
};

/**
 * Widens an integer before it is summed. A sum has the width of its argument, or 64 bits if that is
 * more, and overflows without an error.
 */
function widened(value: string, sqlType: string): string {
  const [, bits] = /Int(64|128)/.exec(sqlType) ?? [];
  return bits ? `toInt${2 * Number(bits)}(${value})` : value;
}

/**
 * Parses the date and the time of day separately, since a cast reads 30 February as a day in March.
 */
function timeOrNull(input: string): string {
  return withAlias(`(${input})`, (text) => {
    const day = `toModifiedJulianDayOrNull(substring(${text}, 1, 10))`;
    const clock = `toDateTime64OrNull('1970-01-01' || substring(${text}, 11), 3, 'UTC')`;
    return `((toInt64(${day}) - ${EPOCH_DAY}) * ${DAY} + toUnixTimestamp64Milli(${clock}))`;
  });
}
