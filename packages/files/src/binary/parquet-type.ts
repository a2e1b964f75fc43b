import { isNumeric } from '@imkit/engine';
import type { SchemaElement, SchemaTree } from 'hyparquet';
import * as stored from './stored-type';

const TICKS = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };

/** Maps a Parquet column's type to a field type and a converter. */
export function parquetType({ element, children }: SchemaTree): stored.StoredType {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (children.length > 0) {
    const [list] = converted === 'LIST' || logical?.type === 'LIST' ? children : [];
    const item = list?.children.length === 1 ? list.children[0] : undefined;
    if (!item || !isNumeric(parquetType(item).type)) return stored.TEXT;
    return stored.vectorOf(item.element.type === 'FLOAT' ? stored.FLOAT : stored.DOUBLE);
  }
  if (element.repetition_type === 'REPEATED') return stored.TEXT;
  if (isDecimal(element)) {
    return stored.decimalOf(logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0));
  }
  if (logical?.type === 'TIMESTAMP') {
    return stored.timeOf(logical.isAdjustedToUTC ? 'timestamp' : 'datetime');
  }
  if (converted?.startsWith('TIMESTAMP')) return stored.timeOf('timestamp');
  if (type === 'INT96') return stored.timeOf('datetime');
  if (converted === 'DATE') return stored.timeOf('date');
  if (logical?.type === 'DATE') return stored.timeOf('date', 1 / 86_400);
  if (logical?.type === 'TIME') return stored.timeOfDayOf(TICKS[logical.unit]);
  if (converted?.startsWith('TIME_')) return stored.timeOfDayOf(type === 'INT32' ? 1e3 : 1e6);
  if (type === 'BOOLEAN') return stored.BOOLEAN;
  if (type === 'INT32' || type === 'INT64') return stored.INTEGER;
  if (type === 'FLOAT') return stored.FLOAT;
  return type === 'DOUBLE' || logical?.type === 'FLOAT16' ? stored.DOUBLE : stored.TEXT;
}

/** Removes a column's decimal annotation, since hyparquet would round its values to floats. */
export function withoutDecimal(element: SchemaElement): SchemaElement {
  const { converted_type, logical_type, ...bare } = element;
  return isDecimal(element) ? bare : element;
}

function isDecimal({ converted_type, logical_type }: SchemaElement): boolean {
  return converted_type === 'DECIMAL' || logical_type?.type === 'DECIMAL';
}
