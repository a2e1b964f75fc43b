import { CalendarDate } from '@internationalized/date';
import { expect, test } from 'vitest';
import { createDateEntry } from './date-entry';

test.each([
  ['en-US', '3/4/2024', '2024-03-04'],
  ['en-GB', '3/4/2024', '2024-04-03'],
  ['de-DE', ' 29.2.2024 ', '2024-02-29'],
  ['de-DE', '03042024', '2024-04-03'],
  ['de-DE', '2024-03-04', '2024-03-04'],
  ['ja-JP', '２０２４年３月４日', '2024-03-04'],
  ['ar-EG', '٣/٤/٢٠٢٤', '2024-04-03'],
  ['th-TH', '3/4/2567', '2024-04-03'],
  ['fa-IR', '۱۴۰۳/۱/۱', '2024-03-20'],
])('%s reads %s', (locale, typed, day) => {
  expect(createDateEntry(locale).parse(typed)?.toString()).toBe(day);
});

test.each(['', 'soon', '2/29/2023', '13/1/2024', '0/1/2024', '1/1/24', '1/2024', '1/1/0000'])(
  'refuses "%s"',
  (typed) => expect(createDateEntry('en-US').parse(typed)).toBeUndefined(),
);

test.each(['en-US', 'fr-CA', 'ko-KR', 'bg-BG', 'ar-SA', 'bn-BD', 'th-TH', 'fa-IR'])(
  '%s reads what it writes',
  (locale) => {
    const { format, parse } = createDateEntry(locale);
    expect(parse(format(new CalendarDate(2024, 3, 4)))?.toString()).toBe('2024-03-04');
  },
);
