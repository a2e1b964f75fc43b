import { timeText } from '@imkit/engine';
import { timeOfDayText } from '../binary/stored-type';
import type { RawCell } from '../column/raw-column';
import { DAY, EXCEL_DAY_ZERO } from '../infer/parse-date';

/** Converts a cell's number according to the cell's format. */
export type NumberFormat = (value: number) => RawCell;

/** The id ranges of Excel's built-in date and time formats, each with an equivalent format code. */
const BUILT_IN: readonly [from: number, to: number, code: string][] = [
  [18, 21, 'h:mm'],
  [32, 33, 'h:mm'],
  [45, 47, '[h]:mm'],
  [14, 22, 'yyyy'],
  [27, 36, 'yyyy'],
  [50, 58, 'yyyy'],
  [71, 81, 'yyyy'],
];
/**
 * The parts of a format code to ignore: literal text, padding, and bracketed colours and locales.
 */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi;
const DAYS_TO_1904 = 1462;

/**
 * Rounds to the 15 digits that Excel shows and compares. Further digits are floating-point noise.
 */
export const GENERAL: NumberFormat = (value) => ({
  numeral: String(Number.isInteger(value) ? value : Number(value.toPrecision(15))),
});

export function builtInCode(id: number): string {
  return BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2] ?? '';
}

/** The converter for a format code. Only dates, times and zero-padded codes change a value. */
export function numberFormat(code: string, isFrom1904: boolean): NumberFormat {
  const mask = code.split(';')[0]!.replace(/[\\"]/g, '');
  if (/^0[-0 ]*0$/.test(mask)) return (value) => padded(value, mask);
  const symbols = code.replace(DECORATION, '').split(';')[0]!;
  if (!/[ymdhs]/i.test(symbols) || /[#?]|(?<![.,0])0/.test(symbols)) return GENERAL;
  if (symbols.includes('[')) return duration;
  const hasDate = /[yd]|mmm/i.test(symbols);
  return (days) => {
    if (!hasDate && days < 60) return duration(days);
    if (isFrom1904) return dateTime(days + DAYS_TO_1904);
    // Day 0 is what a formula gives for an empty cell.
    if (days >= 0 && days < 1) return days === 0 ? null : duration(days);
    // Excel wrongly counts 29 February 1900, so earlier serial numbers are a day off.
    return dateTime(days > 0 && days < 60 ? days + 1 : days);
  };
}

function padded(value: number, mask: string): RawCell {
  const places = mask.replace(/[^0]/g, '').length;
  const digits = [...String(value).padStart(places, '0')];
  if (!Number.isInteger(value) || value < 0 || digits.length > places) return GENERAL(value);
  return mask.replace(/0/g, () => digits.shift()!);
}

function duration(days: number): string {
  return (days < 0 ? '-' : '') + timeOfDayText(Math.round(Math.abs(days) * DAY));
}

function dateTime(days: number): RawCell {
  const time = EXCEL_DAY_ZERO + Math.round(days * DAY);
  const isDate = Math.abs(new Date(time).getUTCFullYear()) <= 9999;
  return isDate ? timeText(time, time % DAY === 0 ? 'date' : 'datetime') : GENERAL(days);
}
