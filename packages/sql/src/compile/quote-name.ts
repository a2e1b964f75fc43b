/** Quotes a name, or the parts of a qualified one. No name reaches SQL in any other way. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
}

/** Every database takes a quoted name like this whole. */
const PLAIN = /^[^\0\p{Surrogate}]{1,63}$/u;

/** Names that a database can tell apart in any letter case. Those that already are stay the same. */
export function usableNames(wanted: readonly string[]): string[] {
  const free = new Set(wanted.map((name) => name.toLowerCase()));
  const taken = new Set(free);
  return wanted.map((name, position) => {
    if (PLAIN.test(name) && free.delete(name.toLowerCase())) return name;
    let substitute = `_${position}`;
    while (taken.has(substitute)) substitute += '_';
    return substitute;
  });
}
