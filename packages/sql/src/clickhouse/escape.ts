/** Wraps text in quotes, and hex-escapes quotes, backslashes and control characters. */
function quoted(text: string, quote: string): string {
  const code = (character: string): string =>
    `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return quote + text.replace(/[^ -~\u0080-\uffff]|["'\\]/g, code) + quote;
}

/**
 * A string literal. Values are inlined because parameters are sent in the URL, whose length is
 * limited, and because servers before version 19 do not support parameters.
 */
export function textLiteral(text: string): string {
  return quoted(text, "'");
}

/** Quotes an identifier, or each part of a qualified one. Backslash escapes apply here too. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => quoted(part, '"')).join('.');
}
