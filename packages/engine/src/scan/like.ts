const ANY_TEXT = Symbol('%');
const ANY_CHARACTER = Symbol('_');

/** Lowercases per character, as databases do: there is no final sigma, and İ becomes a plain i. */
function lowerCase(text: string): string {
  return text.replace(/[İΣ]/g, (letter) => (letter === 'İ' ? 'i' : 'σ')).toLowerCase();
}

/** The pattern that matches exactly this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** Compiles a LIKE pattern. Unlike a regular expression, it cannot take exponential time. */
export function likeMatcher(pattern: string, ignoreCase: boolean): (text: string) => boolean {
  const fold = ignoreCase ? lowerCase : (text: string) => text;
  const tokens = (fold(pattern).match(/\\?./gsu) ?? []).map((token) => {
    if (token === '%') return ANY_TEXT;
    return token === '_' ? ANY_CHARACTER : token.replace(/^\\(?=.)/s, '');
  });
  return (text) => {
    const characters = Array.from(fold(text));
    let next = 0;
    let wildcard = -1;
    let resumeAt = 0;
    for (let at = 0; at < characters.length;) {
      const token = tokens[next];
      if (token === ANY_TEXT) {
        [wildcard, resumeAt] = [next++, at];
      } else if (token === ANY_CHARACTER || token === characters[at]) {
        next++;
        at++;
      } else if (wildcard >= 0) {
        [next, at] = [wildcard + 1, ++resumeAt];
      } else {
        return false;
      }
    }
    return tokens.slice(next).every((token) => token === ANY_TEXT);
  };
}
