import { integerValue } from '@imkit/engine';

/** A parsed number, with details of how it was written. */
export interface ParsedNumber {
  /** The value. An integer past 2^53 is a string of its digits. */
  readonly value: number | string;
  /** The number of decimal places. Undefined for a number written with an exponent. */
  readonly scale: number | undefined;
  /** Its currency or `%`, if any. */
  readonly unit: string;
  /** Whether it is probably a code (007, +4930123456), or has more digits than can be kept. */
  readonly isCode: boolean;
}

const PLAIN_INTEGER = /^-?[1-9]\d{0,14}$/;
const CURRENCY = String.raw`(?:[A-Z]{1,2}\$|\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|CZK|kr\.?|zł|Kč)`;
const FORMATTED_NUMBER = new RegExp(
  String.raw`^([-+(]?) ?(${CURRENCY}|%)? ?([-+(]?) ?([\d.,](?:[\d.,' ]*[\d.])?)(?:[eE]([-+]?\d{1,3}))?(\)?) ?(${CURRENCY}|%)?([-)]?)$`,
  'u',
);
/** Excel's accounting format writes zero as `$ -`. */
const ACCOUNTING_ZERO = new RegExp(
  String.raw`^(?:(?<before>${CURRENCY}) ?-|- ?(?<after>${CURRENCY}))$`,
  'u',
);
/** Digits are grouped in threes or, as in India, in twos before the last three. */
const DIGITS = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+)|(?<=\d)\.)?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};
const SIGNS: Readonly<Record<string, string>> = { '': '', '+': '', '-': '-', '()': '-' };

/** The most digits that databases allow in an integer. */
const MAX_DIGITS = 38;

/** Parses a formatted number, such as `(1,234.50)`, `12,5 %` or `€ 3`. */
export function parseNumber(text: string, decimal: '.' | ','): ParsedNumber | undefined {
  if (PLAIN_INTEGER.test(text)) return { value: Number(text), scale: 0, unit: '', isCode: false };
  if (text.length > 100) return undefined;
  const match = FORMATTED_NUMBER.exec(toAscii(text).replace(ACCOUNTING_ZERO, '$<before>0$<after>'));
  if (!match) return undefined;
  const [, outer = '', before, inner, body = '', exponent, close, after, end] = match;
  const sign = SIGNS[`${outer}${inner}${close}${end}`];
  const [, grouped, , fraction = ''] = DIGITS[decimal].exec(body) ?? [];
  if (sign === undefined || grouped === undefined || (before && after)) return undefined;

  const unit = before ?? after ?? '';
  const whole = grouped.replace(/\D/g, '') || '0';
  const shift = unit === '%' ? 2 : 0;
  const scale = exponent === undefined ? fraction.length + shift : undefined;
  const number = Number(`${sign}${whole}.${fraction}e${Number(exponent ?? 0) - shift}`) + 0;
  if (!Number.isFinite(number)) return undefined;
  const isPhone = outer === '+' && scale === 0 && whole.length >= 9 && !body.includes(',');
  const isTooLong =
    scale === 0
      ? whole.length > MAX_DIGITS
      : scale !== undefined && /[1-9]/.test(fraction) && Math.abs(number) >= 1e15;
  return {
    value: scale === 0 ? integerValue(BigInt(sign + whole)) : number,
    scale,
    unit,
    isCode: /^0\d/.test(whole) || isPhone || isTooLong,
  };
}

/** Converts full-width digits and typographic signs to ASCII. */
function toAscii(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .replaceAll('’', "'");
}
