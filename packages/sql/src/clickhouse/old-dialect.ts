import { ImkitError, isTime } from '@imkit/engine';
import type { Dialect } from '../dialect';
import { clickhouseDialect } from './dialect';
import { timeSql } from './time';
import { converting, TYPES } from './values';

/** The first major version whose planner takes the present dialect. */
const PRESENT = 25;

const OLD_TYPES = { ...TYPES, boolean: 'Nullable(UInt8)', integer: TYPES.bigint };

/** The dialect for a version of ClickHouse. An old one has no 64-bit times or 128-bit integers. */
export function dialectOf(version: string): Dialect {
  if (parseInt(version) >= PRESENT) return clickhouseDialect;
  const refuse = (what: string): never => {
    const message = `ClickHouse ${version} cannot run ${what}. Upgrade to version ${PRESENT} or later.`;
    throw new ImkitError('UNSUPPORTED', message);
  };
  const convert = converting(OLD_TYPES);
  return {
    ...clickhouseDialect,
    ...timeSql({
      at: (time, zone) => `toDateTime(intDiv(${time}, 1000), ${zone})`,
      time: (clock) => `(toInt64(${clock}) * 1000)`,
      date: (clock) => `toDate(${clock})`,
    }),
    types: OLD_TYPES,
    integer: (value) =>
      BigInt.asIntN(64, value) === value ? `toInt64(${value})` : `(${value} + 0)`,
    convert: (value, from, to) =>
      (isTime(from) && to === 'string') || (from === 'string' && isTime(to))
        ? refuse('a cast between text and a time')
        : convert(value, from, to),
    timeOrNull: () => refuse('toDate on text'),
    exactSum: (over, sqlType) =>
      `toFloat64(${over((value) => `sum(${sqlType.includes('Int64') ? `toDecimal128(${value}, 0)` : value})`)})`,
    // Version 18 garbles the states of its accurate sums and variances between shards.
    floatSum: (over) => over((value) => `sum(${value})`),
    variance: () => refuse('a variance or a standard deviation'),
    percentile: () => refuse('a median or a percentile'),
    listed: () => refuse('a virtual table, or a mapping of more than 32 values'),
    join: () => refuse('a join'),
  };
}
