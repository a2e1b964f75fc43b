import { isTime, type FieldType } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Comparand, DialectContext } from '../dialect';
import { DAY } from '../standard/time';
import { vectorColumn, type StoredColumn, type ColumnReference } from '../stored-table';
import { nearestFloat } from './values';

/** Maps ClickHouse types to field types. `native` means that the column needs no cast. */
const TYPES: readonly [pattern: RegExp, type: FieldType, native: boolean][] = [
  [/^String$/, 'string', true],
  [/^Bool$/, 'boolean', true],
  [/^U?Int\d+$/, 'integer', true],
  [/^Float64$/, 'number', true],
  [/^(Float32|BFloat16)$/, 'number', false],
  [/^Date(32)?$/, 'date', true],
  [/^DateTime/, 'timestamp', true],
];

/** The days or seconds that each time type holds in every version. A literal beyond them wraps. */
const TIME_RANGES: Readonly<Record<string, readonly [first: number, last: number]>> = {
  Date: [1, 49_672],
  Date32: [-25_567, 120_529],
  DateTime: [0, 2 ** 32 - 1],
};

const WRAPPER_TYPE = /^(?:(?:Nullable|LowCardinality)\(|SimpleAggregateFunction\(\w+, )(.+)\)$/;

/** Describes a column, given the name of its ClickHouse type. */
export function storedColumn(name: string, sqlType: string): StoredColumn {
  const [, inner] = WRAPPER_TYPE.exec(sqlType) ?? [];
  if (inner) return storedColumn(name, inner);
  const decimal = /^Decimal\((\d+), ?(\d+)\)$/.exec(sqlType);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    return { name, sqlType, type: 'number', native: true, precision, scale };
  }
  const [, item] = /^Array\((.+)\)$/.exec(sqlType) ?? [];
  const vector = item && vectorColumn(sqlType, storedColumn(name, item));
  if (vector) return vector;
  const [, type = 'string', native = false] =
    TYPES.find(([pattern]) => pattern.test(sqlType)) ?? [];
  return {
    name,
    sqlType,
    type,
    native,
    isFloat32: sqlType === 'Float32',
    mayBeLocal: type === 'timestamp',
  };
}

/** SQL that reads a stored column as its field type. */
export function readStored(column: ColumnReference, { dialect }: DialectContext): string {
  const { sql, sqlType, type, native, scale, isFloat32 } = column;
  if (isTime(type)) return readTime(sql, sqlType);
  if (native) return scale === undefined ? sql : readDecimal(column, dialect.types.number);
  if (type === 'vector') return dialect.vectorText(isFloat32 ? dialect.widenFloats(sql) : sql);
  if (isFloat32) return dialect.widenFloat(sql);
  return type === 'string' ? `toString(${sql})` : cast(sql, dialect.types[type]);
}

/**
 * Compares a time column in its stored unit, so that the primary key and partition pruning apply.
 */
export function timeComparand(
  { sql, sqlType }: ColumnReference,
  _: DialectContext,
  times: readonly number[],
): Comparand {
  if (sqlType.startsWith('DateTime64')) {
    return {
      sql,
      literal: (value) => `fromUnixTimestamp64Milli(toInt64(${BigInt(value)}), 'UTC')`,
    };
  }
  const unit = millisecondsPerUnit(sqlType);
  const unitsOf = (time: unknown): number => Math.ceil(Number(time) / unit);
  const type = sqlType.replace(/\(.*/, '');
  const [first = Infinity, last = -Infinity] = TIME_RANGES[type] ?? [];
  if (!times.every((time) => unitsOf(time) >= first && unitsOf(time) <= last))
    return { sql: `toInt64(${sql})`, literal: (value) => String(unitsOf(value)) };
  return {
    sql,
    literal: (value) =>
      type === 'DateTime'
        ? `toDateTime(${unitsOf(value)})`
        : `to${type}('${new Date(unitsOf(value) * DAY).toISOString().slice(0, 10)}')`,
  };
}

/** A cast is much faster than text, and exact for up to 15 digits. */
function readDecimal(
  { sql, precision = 0, scale = 0 }: ColumnReference,
  floatType: string,
): string {
  const float = cast(sql, floatType);
  if (precision <= 15) return float;
  if (scale > 15) return nearestFloat(sql);
  return `if(abs(${float}) < 1e${15 - scale}, ${float}, ${nearestFloat(sql)})`;
}

function readTime(sql: string, sqlType: string): string {
  const [, digits] = /^DateTime64\((\d)/.exec(sqlType) ?? [];
  if (digits === undefined) return `(toInt64(${sql}) * ${millisecondsPerUnit(sqlType)})`;
  const time = `toUnixTimestamp64Milli(${sql})`;
  // toUnixTimestamp64Milli rounds up before 1970, so subtract one where it did.
  return Number(digits) <= 3
    ? time
    : `(${time} - (${sql} < fromUnixTimestamp64Milli(${time}, 'UTC')))`;
}

/**
 * The milliseconds in one stored unit of a time type. A subquery's times are already milliseconds.
 */
function millisecondsPerUnit(sqlType: string): number {
  if (sqlType.startsWith('DateTime')) return 1000;
  return sqlType.startsWith('Date') ? DAY : 1;
}
