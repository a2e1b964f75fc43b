import { parseTime, type ParsedTime } from '@imkit/engine';
import type { DateOrder } from '../options';

export const DAY = 86_400_000;
/** Excel's epoch. It is also the date that Excel gives to a bare time of day. */
export const EXCEL_DAY_ZERO = Date.UTC(1899, 11, 30);

const TIME_OF_DAY =
  /(?:^|T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.? ?m\.?)? ?(?:(Z|UTC?|GMT)?([+-]\d\d(?::?\d\d)?)?)(?: \([a-z ]+\))?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_FIRST = /^(\d{4})(?:[-/.]|年)(\d\d?)(?:[-/.]|月)(\d\d?)日?$/;
const NUMERIC = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?(\p{L}{3,})\.?,?[- /]?(\d\d|\d{4})$/u;
const NAME_THEN_DAY = /^(\p{L}{3,})\.?[- /](\d\d?)(?:st|nd|rd|th)?,?[- /](\d\d|\d{4})$/u;

type Parts = readonly [year: string, month: string, day: string];

/** Parses a date, with an optional time of day, in ISO or a common written form. */
export function parseDate(written: string, order: DateOrder): ParsedTime | undefined {
  const iso = parseTime(written);
  if (iso || written.length > 80) return iso;
  const text = written.replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const clock = TIME_OF_DAY.exec(text);
  const parts = partsOf(text.slice(0, clock?.index), order);
  if (!parts) return undefined;
  const [year, month, day] = parts;
  // As in POSIX, 69 is 1969 and 68 is 2068.
  const century = year.length === 4 ? '' : year < '69' ? '20' : '19';
  const date = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return parseTime(clock ? `${date}T${isoTimeOfDay(clock)}` : date);
}

/** Converts a time of day with AM or PM to the 24-hour clock. */
export function parseTimeOfDay(text: string): string | undefined {
  const clock = TIME_OF_DAY.exec(text.replace(/\s/g, ' '));
  const iso = clock?.index === 0 && clock[5] ? isoTimeOfDay(clock) : undefined;
  return iso && parseTime(`2000-01-01T${iso}`) && iso;
}

function isoTimeOfDay(clock: RegExpExecArray): string {
  const [, hour, minute, second, fraction, meridiem, utc, offset] = clock;
  let hours = Number(hour);
  if (meridiem) hours = hours > 12 ? NaN : (hours % 12) + (meridiem.toLowerCase() === 'p' ? 12 : 0);
  const seconds = (second ? `:${second}` : '') + (fraction ? `.${fraction}` : '');
  return `${String(hours).padStart(2, '0')}:${minute}${seconds}${offset ?? (utc ? 'Z' : '')}`;
}

function partsOf(text: string, order: DateOrder): Parts | undefined {
  let match;
  if ((match = YEAR_FIRST.exec(text))) return [match[1]!, match[2]!, match[3]!];
  if ((match = DAY_THEN_NAME.exec(text))) return [match[3]!, monthOf(match[2]!), match[1]!];
  if ((match = NAME_THEN_DAY.exec(text))) return [match[3]!, monthOf(match[1]!), match[2]!];
  if (!(match = NUMERIC.exec(text))) return undefined;
  const [, a = '', separator, b = '', c = ''] = match;
  // Text such as 1.2.10 is a version number, not a date.
  if (separator === '.' && c.length === 2 && text.length < 8) return undefined;
  if (order === 'YMD') return a.length === 2 && c.length === 2 ? [a, b, c] : undefined;
  return order === 'DMY' ? [c, b, a] : [c, a, b];
}

let months: Map<string, string> | undefined;

function monthOf(name: string): string {
  months ??= new Map([
    ['sept', '9'],
    ...['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'].flatMap(monthsIn),
  ]);
  return months.get(name.toLowerCase()) ?? '';
}

function monthsIn(locale: string): [name: string, month: string][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const names = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, i): [string, string] => [
      names.format(Date.UTC(2000, i)).toLowerCase().replace('.', ''),
      String(i + 1),
    ]);
  });
}
