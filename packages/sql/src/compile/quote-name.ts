/** Quotes a name, or the parts of a qualified one. No name reaches SQL in any other way. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
}
