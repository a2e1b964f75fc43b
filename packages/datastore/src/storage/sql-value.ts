import { DECIMAL_DIGITS } from '../row/codec';
import type { StoreValue } from '../row/store-value';
import type { FieldSchema } from '../schema/schema';
import type { StoreType } from '../schema/store-shape';
import type { Bind } from './session';

const TYPES: Record<Exclude<StoreType, 'decimal'>, string> = {
  string: 'VARCHAR',
  boolean: 'BOOLEAN',
  int: 'INTEGER',
  long: 'BIGINT',
  double: 'DOUBLE',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  timestamp: 'TIMESTAMP WITH TIME ZONE',
};

/** The type of a field's column. */
export function sqlType({ type, vector, scale }: FieldSchema): string {
  if (type === 'decimal') return `DECIMAL(${DECIMAL_DIGITS},${scale})`;
  return vector ? `${TYPES[type]}[]` : TYPES[type];
}

/** A bound value of a field's type. */
export function literal(field: FieldSchema, value: StoreValue, bind: Bind): string {
  return `CAST(${value === null ? 'NULL' : bind(textOf(value))} AS ${sqlType(field)})`;
}

/** A SELECT of a list of values, which is bound as one parameter however long it is. */
export function selectValues(
  field: FieldSchema,
  values: NonNullable<StoreValue>[],
  bind: Bind,
): string {
  const items = values.map((value) => `"${textOf(value).replace(/["\\]/g, '\\$&')}"`);
  return `SELECT CAST(unnest(CAST(${bind(`[${items.join()}]`)} AS VARCHAR[])) AS ${sqlType(field)})`;
}

function textOf(value: NonNullable<StoreValue>): string {
  return typeof value === 'object' ? `[${value.join()}]` : String(value);
}

/**
 * SQL that encodes several values as one unambiguous string, for a composite index. The string is
 * stored, so this encoding is part of the file format. It uses no hash and no formatting that
 * DuckDB might change.
 */
export function compositeKey(
  fields: readonly FieldSchema[],
  sqlOf: (field: FieldSchema) => string,
): string {
  const parts = fields.map(
    (field) => `coalesce(CAST(${partOf(field, sqlOf(field))} AS VARCHAR), '')`,
  );
  return `concat_ws(',', ${parts.join(', ')})`;
}

function partOf({ type, scale }: FieldSchema, value: string): string {
  switch (type) {
    case 'string':
      return `strlen(${value}) || ':' || ${value}`;
    case 'int':
    case 'long':
      return value;
    case 'boolean':
      return `CAST(${value} AS INTEGER)`;
    case 'double':
      return `CAST(CAST(${value} AS BIT) AS BIGINT)`;
    case 'decimal':
      return `CAST(CAST(${value} AS DECIMAL(38,${scale})) * ${10n ** BigInt(scale!)} AS BIGINT)`;
    case 'date':
      return `${value} - DATE '1970-01-01'`;
    case 'datetime':
    case 'timestamp':
      return `epoch_us(${value})`;
  }
}
