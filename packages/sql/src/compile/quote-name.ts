/** Quotes an identifier, or each part of a qualified one. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
}

/** PostgreSQL truncates an identifier to this many bytes. */
const MAX_BYTES = 63;

/** Whether every database accepts the name, unchanged, as a quoted identifier. */
function isPortable(name: string): boolean {
  return /^[^\0\p{Surrogate}]+$/u.test(name) && new TextEncoder().encode(name).length <= MAX_BYTES;
}

/**
 * Makes names into valid identifiers that are unique, ignoring case. A name that already qualifies
 * is kept; any other is replaced by `_` and its position.
 */
export function uniqueIdentifiers(names: readonly string[]): string[] {
  const unclaimed = new Set(names.map((name) => name.toLowerCase()));
  const taken = new Set(unclaimed);
  return names.map((name, position) => {
    if (isPortable(name) && unclaimed.delete(name.toLowerCase())) return name;
    let substitute = `_${position}`;
    while (taken.has(substitute)) substitute += '_';
    return substitute;
  });
}
