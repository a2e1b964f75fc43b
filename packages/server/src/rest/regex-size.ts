/** An escape, a class, a counted repeat (whose bounds are captured), or any one character. */
const TOKEN =
  /\\Q.*?(?:\\E|$)|\\[pPx]\{[^{}]*\}|\\[pP]?.|\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]\\])*\]?|\(\?[imsU-]*[:)]|\{(\d+)(?:,(\d*))?\}|./gs;

/** A wildcard or a class. These, quantifiers and `|` multiply the states of a matcher. Letters do not. */
const WIDE = /^(?:[.[]|\\[dDsSwWpPC])/;
const WIDE_SIZE = 25;
/** A class such as `\pL` is compiled to hundreds of byte ranges. */
const UNICODE_CLASS_SIZE = 125;

/**
 * Estimates the work of an RE2 pattern for each character of a text, as at least its length. RE2 is linear in the
 * text, but also in the pattern with its repeats written out, and DuckDB cannot interrupt it within
 * a chunk of rows. It stops counting once the size passes `limit`.
 */
export function regexSize(pattern: string, limit: number): number {
  if (pattern.length > limit) return pattern.length;
  /** The size of the pattern so far, at the start of each open group. */
  const groupStarts: number[] = [];
  let size = 0;
  /** Where the part starts that a repeat would apply to. */
  let lastStart = 0;
  for (const [token, least, most] of pattern.matchAll(TOKEN)) {
    if (least !== undefined) {
      const times = Math.max(Number(least), Number(most ?? 0), 1);
      size += (size - lastStart) * (Math.min(times, Number.MAX_SAFE_INTEGER) - 1);
    } else if (token === ')') {
      lastStart = groupStarts.pop() ?? 0;
    } else if (token.startsWith('(')) {
      // Flags such as (?i) open no group.
      if (!token.endsWith(')')) groupStarts.push(size++);
    } else if ('?*+|'.includes(token)) {
      size += WIDE_SIZE;
    } else if (token !== '\\Q\\E') {
      lastStart = size;
      size += atomSize(token);
    }
    if (size > limit) break;
  }
  return Math.max(size, pattern.length);
}

function atomSize(token: string): number {
  if (token.startsWith('\\Q')) return token.length;
  if (!WIDE.test(token)) return 1;
  return Math.max(/\\p/i.test(token) ? UNICODE_CLASS_SIZE : WIDE_SIZE, token.length);
}
