import { CalendarDate, createCalendar, toCalendar } from '@internationalized/date';

/** Writes and reads days as digits, in the order and the calendar of a locale. */
export interface DateEntry {
  /** Such as "DD.MM.YYYY". */
  readonly pattern: string;
  readonly format: (day: CalendarDate) => string;
  /** Returns undefined unless the text is a day that exists, with a year of four digits. */
  readonly parse: (typed: string) => CalendarDate | undefined;
}

const PLACEHOLDERS: Record<string, string> = { day: 'DD', month: 'MM', year: 'YYYY' };
/** The calendars, other than the Gregorian, that some locale uses by default. */
const CALENDARS = ['buddhist', 'persian', 'islamic-umalqura'] as const;
const ISO_ORDER = ['year', 'month', 'day'];

/** Creates the `DateEntry` of a locale. It also reads ISO dates, and digits with no separators. */
export function createDateEntry(locale: string): DateEntry {
  const { calendar: preferred, numberingSystem } = new Intl.DateTimeFormat(
    locale,
  ).resolvedOptions();
  const calendar = CALENDARS.find((name) => name === preferred) ?? 'gregory';
  const formatter = new Intl.DateTimeFormat(locale, {
    calendar,
    timeZone: 'UTC',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  });
  const parts = formatter.formatToParts(0).filter(({ type }) => type !== 'era');
  const order = parts.map(({ type }) => type).filter((type) => type in PLACEHOLDERS);
  const digits = [...Array(10).keys()].map((n) => n.toLocaleString('en', { numberingSystem }));
  const unseparated = order.map((type) => `(\\d{${PLACEHOLDERS[type]!.length}})`).join('');

  function parse(typed: string): CalendarDate | undefined {
    const plain = typed
      .normalize('NFKC')
      .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
      .replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? `${digits.indexOf(digit)}` : digit))
      .trim();
    const numbers = new RegExp(`^${unseparated}$`).exec(plain)?.slice(1) ?? plain.match(/\d+/g);
    if (numbers?.length !== 3) return undefined;
    const typedOrder = numbers[0]?.length === 4 ? ISO_ORDER : order;
    const [year = '', month, day] = ISO_ORDER.map((type) => numbers[typedOrder.indexOf(type)]);
    const system = createCalendar(/^\d{4}-/.test(plain) ? 'gregory' : calendar);
    const date = new CalendarDate(system, Number(year), Number(month), Number(day));
    // The constructor moves a day that does not exist to the nearest that does.
    const exists =
      date.year === Number(year) && date.month === Number(month) && date.day === Number(day);
    return exists && year.length === 4 ? toCalendar(date, createCalendar('gregory')) : undefined;
  }

  return {
    pattern: parts.map(({ type, value }) => PLACEHOLDERS[type] ?? value).join(''),
    format: (day) => formatter.format(day.toDate('UTC')),
    parse,
  };
}
