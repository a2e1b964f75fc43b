import { calendarOf, type Result, type Value } from '@imkit/engine';
import { Icon, useText } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { fromAbsolute, toCalendarDate, type CalendarDate } from '@internationalized/date';
import { useMemo, useRef, type ReactElement } from 'react';
import {
  Button,
  CalendarCell,
  CalendarGrid,
  I18nProvider,
  isRTL,
  RangeCalendar,
} from 'react-aria-components';
import { enableShadowDOM } from 'react-stately/private/flags/flags';
import { DateFields, type DayRange } from './date-fields';
import { MonthHeading } from './month-heading';
import { useMonthCount } from './use-month-count';

interface DayCalendarProps {
  readonly label: string;
  /** A result grouped by day. */
  readonly days: Result;
  readonly range: readonly [Value, Value] | undefined;
  /** Called with the start of the first day and the start of the day after the last. */
  readonly onPick: (range: readonly [Date, Date]) => void;
}

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

/** Text boxes and a calendar for a range of days in the field's time zone. Days without rows are dimmed. */
export function DayCalendar({ label, days, range, onPick }: DayCalendarProps): ReactElement {
  const text = useText();
  const ref = useRef<HTMLDivElement>(null);
  const months = useMonthCount(ref);
  const { calendar, locale } = useInteractionManager().engine;
  const { name, type } = days.columns[0]!;
  const { timeZone, weekStart } = calendarOf(type, calendar);
  const daysWithRows = useMemo(
    () => days.rows.flatMap((row) => (row[name] ? Date.parse(String(row[name])) : [])),
    [days, name],
  );
  const dayOf = (time: number): CalendarDate => toCalendarDate(fromAbsolute(time, timeZone));
  const [from, to] = range?.map((end) => Date.parse(String(end))) ?? [];
  const value =
    from !== undefined && to !== undefined && from < to
      ? { start: dayOf(from), end: dayOf(to - 1) }
      : null;
  const today = calendar.now();
  const lastDay = dayOf(daysWithRows.at(-1) ?? today);
  const reach = [dayOf(daysWithRows[0] ?? today), lastDay, dayOf(today)];
  const pick = ({ start, end }: DayRange): void =>
    onPick([start.toDate(timeZone), end.add({ days: 1 }).toDate(timeZone)]);

  const month = (offset: number): ReactElement => (
    <div key={offset}>
      <div className="imkit-month">
        {offset === 0 && (
          <Button slot="previous" className="imkit-button" aria-label={text.previousMonth}>
            <Icon name="left" />
          </Button>
        )}
        <MonthHeading offset={offset} reach={reach} />
        {offset === months - 1 && (
          <Button slot="next" className="imkit-button" aria-label={text.nextMonth}>
            <Icon name="right" />
          </Button>
        )}
      </div>
      <CalendarGrid offset={{ months: offset }}>
        {(date) => (
          <CalendarCell
            date={date}
            className="imkit-day"
            data-filled={daysWithRows.includes(date.toDate(timeZone).getTime())}
          />
        )}
      </CalendarGrid>
    </div>
  );

  return (
    <div ref={ref} className="imkit-days" data-months={months}>
      <DateFields locale={locale} value={value} onPick={pick} />
      <I18nProvider locale={locale}>
        <RangeCalendar
          key={months}
          ref={supportShadowRoot}
          className="imkit-calendar"
          // React Aria's arrow keys follow the locale's direction, so the layout must too.
          dir={isRTL(locale) ? 'rtl' : 'ltr'}
          aria-label={label}
          firstDayOfWeek={WEEKDAYS[weekStart]!}
          value={value}
          defaultFocusedValue={value?.end ?? lastDay}
          visibleDuration={{ months }}
          selectionAlignment="end"
          pageBehavior="single"
          // Leaving for a text box must not apply a half-picked range.
          commitBehavior="reset"
          onChange={pick}
        >
          {[...Array(months).keys()].map(month)}
          {/* React Aria skips its inline style element if this id exists. A strict CSP would block that element. */}
          <span id="react-aria-pressable-style" hidden />
        </RangeCalendar>
      </I18nProvider>
    </div>
  );
}

/**
 * By default React Aria sees a shadow root's host as the target of every event, and so takes each
 * click for one outside the calendar. Its switch is global, so it is only set where it is needed.
 */
function supportShadowRoot(calendar: Element | null): void {
  if (calendar?.getRootNode() instanceof ShadowRoot) enableShadowDOM();
}
