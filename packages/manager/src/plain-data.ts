import { FieldExpression, Measure } from '@imkit/engine';

/** The prototypes of objects that can be compared by their own properties. */
const COMPARABLE_PROTOTYPES = new Set<unknown>([
  null,
  ...[Object, Measure, FieldExpression].map(({ prototype }): unknown => prototype),
]);

/** Rows can hold circular references, so data nested deeper than this counts as unequal. */
const MAX_DEPTH = 100;

/**
 * Deep equality for plain data, dates, measures and field expressions. Functions and instances of
 * other classes are compared by identity.
 */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (isList(a) && isList(b)) {
    return a.length === b.length && a.every((item, i) => isEqual(item, b[i], depth + 1));
  }
  if (!isComparable(a) || !isComparable(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isEqual(a[key], b[key], depth + 1))
  );
}

function isComparable(value: unknown): value is Readonly<Record<string, unknown>> {
  return isRecord(value) && COMPARABLE_PROTOTYPES.has(Object.getPrototypeOf(value));
}

/** Whether a value is an object with named keys, rather than null, an array or a primitive. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `Array.isArray` for read-only arrays, which keeps the type of their items. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
