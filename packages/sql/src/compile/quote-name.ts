/** Quotes a name, or the parts of a qualified one. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
}

/** PostgreSQL cuts a name after this many bytes. */
const MAX_BYTES = 63;

/** Whether every database takes a quoted name whole. */
function isPlain(name: string): boolean {
  return /^[^\0\p{Surrogate}]+$/u.test(name) && new TextEncoder().encode(name).length <= MAX_BYTES;
}

/** Names that a database can tell apart in any letter case. Those that already are stay the same. */
export function usableNames(wanted: readonly string[]): string[] {
  const free = new Set(wanted.map((name) => name.toLowerCase()));
  const taken = new Set(free);
  return wanted.map((name, position) => {
    if (isPlain(name) && free.delete(name.toLowerCase())) return name;
    let substitute = `_${position}`;
    while (taken.has(substitute)) substitute += '_';
    return substitute;
  });
}
