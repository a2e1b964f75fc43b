/** Text between quotes. Whatever could end or alter it is written by its code. */
function quoted(text: string, quote: string): string {
  const code = (character: string): string =>
    `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return quote + text.replace(/[^ -~\u0080-\uffff]|["'\\]/g, code) + quote;
}

/**
 * Text as a literal. Parameters would travel in the URL, which holds few, and servers before
 * version 19 have none.
 */
export function textLiteral(text: string): string {
  return quoted(text, "'");
}

/** Quotes a name, or the parts of a qualified one. A backslash escapes in these too. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => quoted(part, '"')).join('.');
}
