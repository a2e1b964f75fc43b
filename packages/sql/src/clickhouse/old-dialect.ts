import { ImkitError, isTime } from '@imkit/engine';
import type { Dialect } from '../dialect';
import { clickhouseDialect } from './dialect';
import { timeSql } from './time';
import { createConvert, TYPES } from './values';

/** The first major version of ClickHouse that can run the full dialect. */
const FULL_DIALECT_VERSION = 25;

const OLD_TYPES = { ...TYPES, boolean: 'Nullable(UInt8)', integer: TYPES.bigint };

/** The dialect for a server version. Old versions have no 64-bit times or 128-bit integers. */
export function dialectForVersion(version: string): Dialect {
  if (parseInt(version) >= FULL_DIALECT_VERSION) return clickhouseDialect;
  const unsupported = (what: string): never => {
    const message = `ClickHouse ${version} cannot run ${what}. Upgrade to version ${FULL_DIALECT_VERSION} or later.`;
    throw new ImkitError('UNSUPPORTED', message);
  };
  const convert = createConvert(OLD_TYPES);
  return {
    ...clickhouseDialect,
    ...timeSql({
      toDateTime: (time, zone) => `toDateTime(intDiv(${time}, 1000), ${zone})`,
      toEpoch: (dateTime) => `(toInt64(${dateTime}) * 1000)`,
      toDate: (dateTime) => `toDate(${dateTime})`,
    }),
    types: OLD_TYPES,
    integer: (value) =>
      BigInt.asIntN(64, value) === value ? `toInt64(${value})` : `(${value} + 0)`,
    convert: (value, from, to) =>
      (isTime(from) && to === 'string') || (from === 'string' && isTime(to))
        ? unsupported('a cast between text and a time')
        : convert(value, from, to),
    widenFloat: (value) => `toFloat64(toString(${value}))`,
    widenFloats: (list) => `arrayMap(narrow -> toFloat64(toString(narrow)), ${list})`,
    timeOrNull: () => unsupported('toDate on text'),
    exactSum: (aggregator, sqlType) =>
      `toFloat64(${aggregator((value) => `sum(${sqlType.includes('Int64') ? `toDecimal128(${value}, 0)` : value})`)})`,
    // Version 18 corrupts the partial states of Kahan sums and stable variances between shards.
    floatSum: (aggregator) => aggregator((value) => `sum(${value})`),
    variance: () => unsupported('a variance or a standard deviation'),
    percentile: () => unsupported('a median or a percentile'),
    selectValues: () => unsupported('a virtual table, or a mapping of more than 32 values'),
    join: () => unsupported('a join'),
  };
}
