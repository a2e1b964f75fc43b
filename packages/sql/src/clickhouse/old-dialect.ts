import { ImkitError, isTime } from '@imkit/engine';
import type { Dialect } from '../dialect';
import { currentZoneName } from '../standard/zone-names';
import { readStored } from './columns';
import { clickhouseDialect } from './dialect';
import { areLabels, clickhouseIndexes } from './indexes';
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
    // Later versions bring their own zones, which include every former name.
    zoneName: (timeZone) => (parseInt(version) < 20 ? currentZoneName(timeZone) : timeZone),
    // Text that is no label would fail the query.
    storedIn: (column, values) =>
      column.sqlType.startsWith('Enum') && !areLabels(values, column)
        ? undefined
        : clickhouseIndexes.storedIn(column, values),
    sortTerm: (column, desc) =>
      column.sqlType.startsWith('DateTime64')
        ? undefined
        : clickhouseIndexes.sortTerm(column, desc),
    readStored: (column, context) =>
      (column.precision ?? 0) > 18
        ? `toFloat64(toString(${column.sql}))`
        : readStored(column, context),
    integer: (value) =>
      BigInt.asIntN(64, value) === value ? `toInt64(${value})` : `(${value} + 0)`,
    convert: (value, from, to) =>
      (isTime(from) && to === 'string') || (from === 'string' && isTime(to))
        ? unsupported('a cast between text and a time')
        : convert(value, from, to),
    widenFloat: (value) => `toFloat64(toString(${value}))`,
    widenFloats: (list) => `arrayMap(narrow -> toFloat64(toString(narrow)), ${list})`,
    timeOrNull: () => unsupported('toDate on text'),
    exactSum(aggregator, sqlType) {
      const sum = aggregator(
        (value) => `sum(${sqlType.includes('Int64') ? `toDecimal128(${value}, 0)` : value})`,
      );
      return `toFloat64(${/^Decimal\((19|[2-9]\d)/.test(sqlType) ? `toString(${sum})` : sum})`;
    },
    // Version 18 corrupts the partial states of Kahan sums and stable variances between shards.
    floatSum: (aggregator) => aggregator((value) => `sum(${value})`),
    variance: () => unsupported('a variance or a standard deviation'),
    percentile: () => unsupported('a median or a percentile'),
    selectValues: () => unsupported('a virtual table, or a mapping of more than 32 values'),
    join: () => unsupported('a join'),
  };
}
