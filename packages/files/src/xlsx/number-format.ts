import { timeText } from '@imkit/engine';
import { clockText } from '../binary/stored-type';
import type { Cell } from '../column/raw-column';
import { DAY, EXCEL_DAY_ZERO } from '../infer/parse-date';

/** What a number means in a cell of some format. */
export type NumberFormat = (value: number) => Cell;

/** The formats that a workbook names by number alone, as far as they are of dates or times. */
const BUILT_IN: readonly [from: number, to: number, code: string][] = [
  [18, 21, 'h:mm'],
  [32, 33, 'h:mm'],
  [45, 47, '[h]:mm'],
  [14, 22, 'yyyy'],
  [27, 36, 'yyyy'],
  [50, 58, 'yyyy'],
  [71, 81, 'yyyy'],
];
/** Quoted and escaped text, padding, and such things in brackets as colours and locales. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi;
const DAYS_TO_1904 = 1462;

/** Excel shows and compares 15 digits. What a formula leaves beyond them is noise. */
export const GENERAL: NumberFormat = (value) => ({
  numeral: String(Number.isInteger(value) ? value : Number(value.toPrecision(15))),
});

export function builtInCode(id: number): string {
  return BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2] ?? '';
}

/** Applies the formats that change what a number is: those of dates, times and padded codes. */
export function numberFormat(code: string, isFrom1904: boolean): NumberFormat {
  const mask = code.split(';')[0]!.replace(/[\\"]/g, '');
  if (/^0[-0 ]*0$/.test(mask)) return (value) => padded(value, mask);
  const symbols = code.replace(DECORATION, '').split(';')[0]!;
  if (!/[ymdhs]/i.test(symbols) || /[#?]|(?<![.,0])0/.test(symbols)) return GENERAL;
  if (symbols.includes('[')) return duration;
  const hasDate = /[yd]|mmm/i.test(symbols);
  return (days) => {
    if (!hasDate && days < 60) return duration(days);
    if (isFrom1904) return moment(days + DAYS_TO_1904);
    // Day 0 is what a formula gives for an empty cell.
    if (days >= 0 && days < 1) return days === 0 ? null : duration(days);
    // Excel counts a 29 February 1900 that never was.
    return moment(days > 0 && days < 60 ? days + 1 : days);
  };
}

function padded(value: number, mask: string): Cell {
  const places = mask.replace(/[^0]/g, '').length;
  const digits = [...String(value).padStart(places, '0')];
  if (!Number.isInteger(value) || value < 0 || digits.length > places) return GENERAL(value);
  return mask.replace(/0/g, () => digits.shift()!);
}

function duration(days: number): string {
  return (days < 0 ? '-' : '') + clockText(Math.round(Math.abs(days) * DAY));
}

function moment(days: number): Cell {
  const time = EXCEL_DAY_ZERO + Math.round(days * DAY);
  const isDate = Math.abs(new Date(time).getUTCFullYear()) <= 9999;
  return isDate ? timeText(time, time % DAY === 0 ? 'date' : 'datetime') : GENERAL(days);
}
