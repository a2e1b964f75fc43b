import { isTime } from '@imkit/engine';
import { cast } from '../compile/context';
import type { ColumnReference, StoredColumn } from '../stored-table';
import { widenFloat } from './floats';
import { toEpoch } from './time';

/** The types of bytes, which are read as hexadecimal text. */
export const BINARY_TYPES = /^((var)?binary|\w*blob|vector)\b/;
const SPATIAL_TYPES = /^(geom\w+|(multi)?(point|linestring|polygon))\b/;

/** Describes a column, given its COLUMN_TYPE and COLLATION_NAME in the catalog. */
export function storedColumn(name: string, sqlType: string, collation?: string): StoredColumn {
  const column = { name, sqlType, native: false };
  // ZEROFILL pads a number's text, so such a column has to be cast.
  const native = !sqlType.endsWith('zerofill');
  if (/^(tinyint|bit)\(1\)/.test(sqlType))
    return { ...column, type: 'boolean', holdsIntegers: sqlType.startsWith('tinyint') };
  if (/^(tiny|small|medium|big)?int\b/.test(sqlType)) return { ...column, type: 'integer', native };
  if (/^(bit|year)\b/.test(sqlType)) return { ...column, type: 'integer' };
  if (/^double\b/.test(sqlType)) return { ...column, type: 'number' };
  if (/^float\b/.test(sqlType))
    return { ...column, type: 'number', sqlType: 'FLOAT', isFloat32: true };
  const decimal = /^decimal\((\d+),(\d+)\)/.exec(sqlType);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    if (!scale) return { ...column, type: 'integer', native };
    return { name, sqlType: decimal[0], type: 'number', native: true, precision, scale };
  }
  const type = (['date', 'datetime', 'timestamp'] as const).find(
    (each) => each === /^\w+/.exec(sqlType)?.[0],
  );
  return type ? { ...column, type } : { ...column, type: 'string', collation };
}

/** Reads a column as its field type. All text comes out in utf8mb4. */
export function readStored(column: ColumnReference): string {
  const { sql, type, sqlType, native, scale, isFloat32 } = column;
  if (native && scale === undefined) return sql;
  if (isTime(type)) return toEpoch(sql);
  if (type === 'boolean') return `(${sql} <> 0)`;
  if (type === 'integer') return `(${sql} + 0)`;
  if (type === 'number') return isFloat32 ? widenFloat(sql) : cast(sql, 'DOUBLE');
  if (BINARY_TYPES.test(sqlType)) return `CONVERT(hex(${sql}) USING utf8mb4)`;
  return `CONVERT(${SPATIAL_TYPES.test(sqlType) ? `ST_AsText(${sql})` : sql} USING utf8mb4)`;
}
