import { Icon, useText } from '@imkit/frame';
import { toCalendar, type CalendarDate } from '@internationalized/date';
import { useContext, type ReactElement } from 'react';
import { RangeCalendarStateContext, useLocale } from 'react-aria-components';

interface MonthHeadingProps {
  /** How many months this one comes after the first that is shown. */
  readonly offset: number;
  /** Days whose years must be on offer: those with rows, and today. */
  readonly reach: readonly CalendarDate[];
}

/** How many years are offered on each side of the one that is shown, at least and at most. */
const MIN_YEARS = 10;
const MAX_YEARS = 200;

/** A month's name, with its year as a list that jumps to the same month of another year. */
export function MonthHeading({ offset, reach }: MonthHeadingProps): ReactElement {
  const text = useText();
  const { locale } = useLocale();
  const state = useContext(RangeCalendarStateContext)!;
  const { start, end } = state.visibleRange;
  const month = start.add({ months: offset });
  const options = { calendar: month.calendar.identifier, timeZone: 'UTC', month: 'long' } as const;
  const date = month.toDate('UTC');
  const name = new Intl.DateTimeFormat(locale, options).format(date);
  const parts = new Intl.DateTimeFormat(locale, { ...options, year: 'numeric' }).formatToParts(
    date,
  );
  const yearFormat = new Intl.NumberFormat(locale, { useGrouping: false });

  const reached = reach.map((day) => toCalendar(day, month.calendar).year);
  const first = Math.max(Math.min(...reached, month.year - MIN_YEARS), month.year - MAX_YEARS, 1);
  const last = Math.min(Math.max(...reached, month.year + MIN_YEARS), month.year + MAX_YEARS, 9999);
  const years = Array.from({ length: last - first + 1 }, (_, i) => first + i);

  function jump(year: number): void {
    // The calendar scrolls just far enough to show the focused day, so that day is at its near edge.
    const edge = year > month.year ? start : end;
    state.setFocusedDate(edge.add({ years: year - month.year }));
  }

  const select = (
    <span key="year" className="imkit-year">
      <select
        aria-label={text.yearOf(name)}
        value={month.year}
        onChange={({ target }) => jump(Number(target.value))}
        // React Aria ends a half-picked range when the pointer is released on anything but a button.
        onPointerUp={(event) => event.stopPropagation()}
      >
        {years.map((year) => (
          <option key={year} value={year}>
            {yearFormat.format(year)}
          </option>
        ))}
      </select>
      <Icon name="down" />
    </span>
  );
  return (
    <div className="imkit-month-name">
      {parts.map(({ type, value }) => (type === 'year' ? select : value))}
    </div>
  );
}
