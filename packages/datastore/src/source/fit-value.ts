import { parseVector } from '../row/parse-vector';
import type { FieldSchema } from '../schema/schema';

type Fit = (value: unknown) => unknown;

/**
 * Reads a database's spelling of a field's type: JSON for a vector, 0 and 1 for a boolean, and an
 * integer for text. Any other value is left for the store to take or refuse.
 */
export function fitterOf({ type, vector }: FieldSchema): Fit {
  if (vector) return (value) => (typeof value === 'string' ? parseVector(value) : value);
  if (type === 'boolean') return (value) => (value === 0 || value === 1 ? value === 1 : value);
  if (type === 'string') return (value) => (Number.isSafeInteger(value) ? String(value) : value);
  return (value) => value;
}
