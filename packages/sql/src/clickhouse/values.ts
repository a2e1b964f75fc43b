import { isNumeric, isTime, type FieldType, type Value } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect, ValuesColumn, DialectContext } from '../dialect';
import { DAY } from '../standard/time';
import { quoteName, textLiteral } from './escape';
import { floorTo } from './time';

/** The ClickHouse type for each field type. All are Nullable, so that a cast accepts null. */
export const TYPES: Dialect['types'] = {
  string: 'Nullable(String)',
  boolean: 'Nullable(Bool)',
  integer: 'Nullable(Int128)',
  bigint: 'Nullable(Int64)',
  number: 'Nullable(Float64)',
  date: 'Nullable(Int64)',
  datetime: 'Nullable(Int64)',
  timestamp: 'Nullable(Int64)',
  vector: 'Nullable(String)',
};

const INT256_MAX = 2n ** 255n - 1n;

/** An integer literal, clamped to the range of Int256. */
export function integer(value: bigint): string {
  if (BigInt.asIntN(64, value) === value) return `toInt64(${value})`;
  const clamped = value > INT256_MAX ? INT256_MAX : value < -INT256_MAX ? -INT256_MAX : value;
  return `toInt256('${clamped}')`;
}

/**
 * A float as a numeric literal, which ClickHouse parses exactly. Its parser for strings is faster
 * but less exact.
 */
export function float(value: number): string {
  return value.toExponential();
}

/**
 * Reads a Float32 as its shortest decimal. Only the JSON parser reads text exactly, and the added
 * exponent stops it from taking a large whole number for an integer.
 */
export function widenFloat(value: string): string {
  const text = `toString(${value})`;
  const json = `concat(${text}, if(position(${text}, 'e') > 0, '', 'e0'))`;
  return `if(isFinite(${value}), JSONExtractFloat(${json}), toFloat64(${value}))`;
}

/** The float nearest to a decimal. A cast rounds twice if the decimal has more than 15 digits. */
export function nearestFloat(decimal: string): string {
  return `JSONExtractFloat(concat(toString(${decimal}), 'e0'))`;
}

/** A SELECT that returns the given lists of values as its columns. */
export function selectValues(
  columns: readonly ValuesColumn[],
  { dialect: { types } }: DialectContext,
): string {
  const lists = columns.map(({ name, type, values }) => {
    const isWide = type === 'integer' && values.some((value) => typeof value === 'string');
    const items = values.map((value) =>
      item(isWide && value !== null ? String(value) : value, type),
    );
    const itemType = types[type === 'integer' && !isWide ? 'bigint' : type];
    return `${cast(`[${items.join()}]`, `Array(${itemType})`)} AS ${quoteName(name)}`;
  });
  const names = columns.map(({ name }) => quoteName(name));
  return `SELECT ${names.join(', ')} FROM (SELECT 1) ARRAY JOIN ${lists.join(', ')}`;
}

function item(value: Value, type: FieldType): string {
  if (value === null) return 'NULL';
  if (typeof value === 'string') return textLiteral(value);
  return type === 'number' ? float(Number(value)) : String(BigInt(value));
}

/** SQL that formats an array of numbers as `JSON.stringify` does. */
export function vectorText(list: string): string {
  const text = `if(ifNull(isFinite(toFloat64(item)), 0), ${floatText('toFloat64(item)')}, 'null')`;
  return `('[' || arrayStringConcat(arrayMap(item -> assumeNotNull(${text}), ${list}), ',') || ']')`;
}

function floatText(float: string): string {
  return `replaceOne(replaceOne(toString(${float} + 0), 'e', 'e+'), '+-', '-')`;
}

/** Builds a dialect's `convert` from its type names. Text that does not parse becomes null. */
export function createConvert(types: Dialect['types']): Dialect['convert'] {
  return (value, from, to) => {
    if (isTime(to)) return to === 'date' ? floorTo(toTime(value, from), DAY) : toTime(value, from);
    if (to === 'vector') return `replaceAll(${value}, ' ', '')`;
    if (to === 'string' && from === 'number') return floatText(value);
    if (to === 'string' && isTime(from)) return timeText(value, from);
    if (to === 'boolean' && isNumeric(from)) return cast(`${value} != 0`, types.boolean);
    return to === 'integer' && from === 'number'
      ? rounded(value, types[to])
      : cast(value, types[to]);
  };
}

/**
 * Rounds a float to an integer. A null can have NaN as its underlying value, which fails a cast.
 */
function rounded(float: string, sqlType: string): string {
  return `if(isNull(${float}), NULL, ${cast(`round(ifNull(${float}, 0))`, sqlType)})`;
}

function toTime(value: string, from: FieldType): string {
  if (from === 'number') return rounded(value, TYPES.bigint);
  if (from !== 'string') return isTime(from) ? value : cast(value, TYPES.bigint);
  return `toUnixTimestamp64Milli(parseDateTime64BestEffortOrNull(${value}, 3, 'UTC'))`;
}

function timeText(time: string, type: FieldType): string {
  const text = `replaceOne(toString(fromUnixTimestamp64Milli(${time}, 'UTC')), ' ', 'T')`;
  if (type === 'date') return `substring(${text}, 1, 10)`;
  return type === 'timestamp' ? `(${text} || 'Z')` : text;
}
