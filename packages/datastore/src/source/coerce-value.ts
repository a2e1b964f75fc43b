import { parseVector } from '../row/parse-vector';
import type { FieldSchema } from '../schema/schema';

type Coerce = (value: unknown) => unknown;

/**
 * Coerces a database's representation of a field's type: JSON to a vector, 0 and 1 to a boolean,
 * and an integer to a string. Other values are passed on for the store to validate.
 */
export function coercerFor({ type, vector }: FieldSchema): Coerce {
  if (vector) return (value) => (typeof value === 'string' ? parseVector(value) : value);
  if (type === 'boolean') return (value) => (value === 0 || value === 1 ? value === 1 : value);
  if (type === 'string') return (value) => (Number.isSafeInteger(value) ? String(value) : value);
  return (value) => value;
}
