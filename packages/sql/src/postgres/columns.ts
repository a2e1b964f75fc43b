import type { FieldType } from '@imkit/engine';
import { vectorColumn, type StoredColumn } from '../stored-table';

/** Maps PostgreSQL types to field types. `native` means that the column needs no cast. */
const TYPES: readonly [pattern: RegExp, type: FieldType, native: boolean][] = [
  [/^(text|character varying(\(\d+\))?)$/, 'string', true],
  [/^boolean$/, 'boolean', true],
  [/^(smallint|integer|bigint)$/, 'integer', true],
  [/^double precision$/, 'number', true],
  [/^(real|numeric(\(.*\))?)$/, 'number', false],
  [/^date$/, 'date', true],
  [/^timestamp(\(\d\))? without time zone$/, 'datetime', true],
  [/^timestamp(\(\d\))? with time zone$/, 'timestamp', true],
];

/** Describes a column, given the name of its PostgreSQL type. */
export function storedColumn(name: string, sqlType: string): StoredColumn {
  const decimal = /^numeric\((\d+),(\d+)\)$/.exec(sqlType);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    const column = { name, sqlType, native: true, mayBeNaN: true };
    return scale ? { ...column, type: 'number', precision, scale } : { ...column, type: 'integer' };
  }
  const [, item] = /^(.+)\[\]$/.exec(sqlType) ?? [];
  const vector = item && vectorColumn(sqlType, storedColumn(name, item));
  if (vector) return vector;
  const [, type = 'string', native = false] =
    TYPES.find(([pattern]) => pattern.test(sqlType)) ?? [];
  return {
    name,
    sqlType,
    type,
    native,
    isFloat32: sqlType === 'real',
    isUnscaledDecimal: type === 'number' && sqlType.startsWith('numeric'),
  };
}
