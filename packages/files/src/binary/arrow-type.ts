import { isNumeric, isTime, timeText } from '@imkit/engine';
import { Precision, Type, type DataType } from '@uwdata/flechette';
import * as stored from './stored-type';

/** Maps an Arrow type to a field type and a converter. */
export function arrowType(type: DataType): stored.StoredType {
  switch (type.typeId) {
    case Type.Dictionary:
      return arrowType(type.dictionary);
    case Type.RunEndEncoded:
      return arrowType(type.children[1].type);
    case Type.Bool:
      return stored.BOOLEAN;
    case Type.Int:
    case Type.Duration:
      return stored.INTEGER;
    case Type.Float:
      return type.precision === Precision.SINGLE ? stored.FLOAT : stored.DOUBLE;
    case Type.Decimal:
      return stored.decimalOf(type.scale);
    case Type.Date:
      return stored.timeOf('date');
    case Type.Timestamp:
      return stored.timeOf(type.timezone ? 'timestamp' : 'datetime', 1000 ** type.unit);
    case Type.Time:
      return stored.timeOfDayOf(1000 ** type.unit);
    case Type.List:
    case Type.LargeList:
    case Type.FixedSizeList: {
      const item = arrowType(type.children[0].type);
      return isNumeric(item.type) ? stored.vectorOf(item) : nested(type);
    }
    case Type.Struct:
    case Type.Map:
      return nested(type);
    default:
      return stored.TEXT;
  }
}

function nested(type: DataType): stored.StoredType {
  return { type: 'string', convert: (value) => JSON.stringify(toJsonValue(value, type)) };
}

/**
 * Prepares a nested value for JSON. Decimals and times are decoded as raw integers, so they are
 * converted.
 */
function toJsonValue(value: unknown, type: DataType): unknown {
  if (value === null || value === undefined) return null;
  switch (type.typeId) {
    case Type.Struct: {
      // A map's entries have a struct type, but are decoded as [key, value] pairs.
      const members = value as Record<string, unknown>;
      const entries = type.children.map(({ name, type }, i) => [
        name,
        toJsonValue(Array.isArray(value) ? value[i] : members[name], type),
      ]);
      return Object.fromEntries(entries);
    }
    case Type.Map:
    case Type.List:
    case Type.LargeList:
    case Type.FixedSizeList:
      return Array.from(value as ArrayLike<unknown>, (item) =>
        toJsonValue(item, type.children[0].type),
      );
    default: {
      const leaf = arrowType(type);
      const plain = leaf.convert(value);
      return plain !== null && isTime(leaf.type) ? timeText(Number(plain), leaf.type) : plain;
    }
  }
}
