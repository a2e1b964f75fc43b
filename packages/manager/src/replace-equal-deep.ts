/** Data can hold circular references, so parts nested deeper than this are not reused. */
const MAX_DEPTH = 100;

/**
 * Returns `next`, with each part that deeply equals its counterpart in `previous` replaced by that
 * one. Unchanged arrays and plain objects thus keep their identity.
 */
export function replaceEqualDeep<Value>(previous: unknown, next: Value, depth = 0): Value {
  if (previous === next || depth > MAX_DEPTH || !isPlain(previous) || !isPlain(next)) return next;
  if (Array.isArray(previous) !== Array.isArray(next)) return next;
  const entries = Object.entries(next).map(
    ([key, part]) => [key, replaceEqualDeep(previous[key], part, depth + 1)] as const,
  );
  const isSame =
    entries.length === Object.keys(previous).length &&
    entries.every(([key, part]) => part === previous[key] && Object.hasOwn(previous, key));
  if (isSame) return previous as Value;
  return (
    Array.isArray(next) ? entries.map(([, part]) => part) : Object.fromEntries(entries)
  ) as Value;
}

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === Object.prototype || prototype === null;
}
