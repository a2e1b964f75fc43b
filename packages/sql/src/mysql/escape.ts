// Names and literals are written so that no sql_mode or connection character set changes them.

/** Characters that MySQL allows in no name, and a space, which may not end one. */
const NOT_IN_NAMES = /[\u{10000}-\u{10FFFF}]| $/gu;

/** Printable ASCII without quotes, backslashes or anything that a driver takes for a parameter. */
const PLAIN_TEXT = /^[\w !#%&()*+,./<=>@[\]^{|}~-]+$/;

/** Quotes an identifier, or each part of a qualified one. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => `\`${withValidCharacters(part).replaceAll('`', '``')}\``).join('.');
}

/** Only an alias can need this, since a stored name is valid already. */
function withValidCharacters(name: string): string {
  return name.replace(NOT_IN_NAMES, (character) => `$${character.codePointAt(0)!.toString(36)}`);
}

/** A string literal in utf8mb4. Anything but plain text is written in hexadecimal. */
export function textLiteral(text: string): string {
  return PLAIN_TEXT.test(text)
    ? `_utf8mb4'${text}'`
    : `_utf8mb4 X'${Buffer.from(text).toString('hex')}'`;
}

/** A literal of type DOUBLE. Without an exponent, it would be a DECIMAL. */
export function floatLiteral(value: number): string {
  return value < 0 ? `(${value.toExponential()})` : value.toExponential();
}

/** The largest value of the widest DECIMAL. */
const MAX_INTEGER = 10n ** 65n - 1n;

/** An exact literal, clamped to the range that a column can hold. */
export function integerLiteral(value: bigint): string {
  if (value < 0n) return `(-${integerLiteral(-value)})`;
  return String(value > MAX_INTEGER ? MAX_INTEGER : value);
}
