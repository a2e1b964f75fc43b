import { replaceEqualDeep } from '@tanstack/query-core';

/** Whether two values hold the same plain data. Functions and class instances must be identical. */
export function isEqual(a: unknown, b: unknown): boolean {
  return replaceEqualDeep(a, b) === a;
}

/** Whether a value is an object with named keys, rather than null, an array or a primitive. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `Array.isArray` for read-only arrays, which keeps the type of their items. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
