import { isNumeric, isTime, type FieldType, type Value } from '@imkit/engine';
import { cast } from '../compile/context';
import type { Dialect, ListedColumn, DialectContext } from '../dialect';
import { DAY } from '../standard/time';
import { quoteName, textLiteral } from './escape';
import { floorTo } from './time';

/** Each can be null, so that a cast takes any value. */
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

/** An integer, or the nearest that ClickHouse can hold. */
export function integer(value: bigint): string {
  if (BigInt.asIntN(64, value) === value) return `toInt64(${value})`;
  return `toInt256('${value > INT256_MAX ? INT256_MAX : value < -INT256_MAX ? -INT256_MAX : value}')`;
}

/** A float as a literal, which ClickHouse reads exactly. It reads text faster but less exactly. */
export function float(value: number): string {
  return value.toExponential();
}

/** A SELECT of some lists side by side. */
export function listed(
  columns: readonly ListedColumn[],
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

/** A list of numbers as `JSON.stringify` writes it. */
export function vectorText(list: string): string {
  const text = `if(ifNull(isFinite(toFloat64(item)), 0), ${floatText('toFloat64(item)')}, 'null')`;
  return `('[' || arrayStringConcat(arrayMap(item -> assumeNotNull(${text}), ${list}), ',') || ']')`;
}

function floatText(float: string): string {
  return `replaceOne(replaceOne(toString(${float} + 0), 'e', 'e+'), '+-', '-')`;
}

/** A value as another field type, in a dialect with some types. Text that does not parse is null. */
export function converting(types: Dialect['types']): Dialect['convert'] {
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

/** A cast would fail on the NaN that a null can hide. */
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
