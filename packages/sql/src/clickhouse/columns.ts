import { isNumeric, isTime, type FieldType } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Comparand, DialectContext } from '../dialect';
import { DAY } from '../standard/time';
import type { StoredColumn, ColumnReference } from '../stored-table';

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
  if (item && isNumeric(storedColumn(name, item).type)) {
    return {
      name,
      sqlType,
      type: 'vector',
      native: false,
      isFloat32: storedColumn(name, item).isFloat32,
    };
  }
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
  if (native) return scale === undefined ? sql : cast(sql, dialect.types.number);
  if (type === 'vector') return dialect.vectorText(isFloat32 ? dialect.widenFloats(sql) : sql);
  if (isFloat32) return dialect.widenFloat(sql);
  return type === 'string' ? `toString(${sql})` : cast(sql, dialect.types[type]);
}

/**
 * Compares a time column in its stored unit, so that the primary key and partition pruning apply.
 */
export function timeComparand({ sql, sqlType }: ColumnReference): Comparand {
  if (sqlType.startsWith('DateTime64')) {
    return {
      sql,
      literal: (value) => `fromUnixTimestamp64Milli(toInt64(${BigInt(value)}), 'UTC')`,
    };
  }
  const unit = millisecondsPerUnit(sqlType);
  return { sql: `toInt64(${sql})`, literal: (value) => String(Math.ceil(Number(value) / unit)) };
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
