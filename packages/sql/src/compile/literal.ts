import type { FieldType, Value } from '@imkit/engine';
import type { DialectContext } from '../dialect';
import { cast } from './context';

/** Binds a value, and casts it so that it can be compared with expressions of its type. */
export function literal(value: Value, type: FieldType, context: DialectContext): string {
  const { dialect, bind } = context;
  if (value === null) return cast('NULL', dialect.types[type]);
  switch (type) {
    case 'integer':
      return dialect.integer(BigInt(value), context);
    case 'number':
      return dialect.float(Number(value), context);
    case 'boolean':
      return cast(bind(value ? '1' : '0'), dialect.types.boolean);
    case 'date':
    case 'datetime':
    case 'timestamp':
      return dialect.timeOfEpoch(literal(value, 'integer', context));
    default:
      return cast(bind(String(value)), dialect.types[type]);
  }
}
