import { useText } from '@imkit/frame';
import { CalendarDate } from '@internationalized/date';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { createDateEntry } from './date-entry';

/** Whole days, both ends included. */
export interface DayRange {
  readonly start: CalendarDate;
  readonly end: CalendarDate;
}

interface DateFieldsProps {
  readonly locale: string;
  readonly value: DayRange | null;
  readonly onPick: (range: DayRange) => void;
}

type End = keyof DayRange;

/** Text boxes for a range's first and last day. They are no form, as the app may put them in one. */
export function DateFields({ locale, value, onPick }: DateFieldsProps): ReactElement {
  const text = useText();
  const errorId = useId();
  const inputs = useRef<Partial<Record<End, HTMLInputElement | null>>>({});
  const { pattern, format, parse } = useMemo(() => createDateEntry(locale), [locale]);
  const [drafts, setDrafts] = useState<Partial<Record<End, string>>>({});
  const [error, setError] = useState<{ at: End; message: string }>();
  const labels = { start: text.startDate, end: text.endDate };
  const textOf = (at: End): string => drafts[at] ?? (value ? format(value[at]) : '');

  function apply(): void {
    const [start, end] = [parse(textOf('start')), parse(textOf('end'))];
    if (start && end && start.compare(end) <= 0) return onPick({ start, end });
    const at = start ? 'end' : 'start';
    const example = format(new CalendarDate(2024, 12, 31));
    const message = start && end ? text.reversedDates : text.invalidDate(labels[at], example);
    setError({ at, message });
    inputs.current[at]?.focus();
  }

  function onKeyDown(event: KeyboardEvent, at: End): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const isHalfDone = at === 'start' && parse(textOf('start')) && textOf('end') === '';
    if (isHalfDone) inputs.current.end?.focus();
    else apply();
  }

  const field = (at: End): ReactElement => (
    <label>
      {labels[at]}
      <span className="imkit-field">
        <input
          ref={(input) => void (inputs.current[at] = input)}
          autoComplete="off"
          placeholder={text.datePattern(pattern)}
          aria-invalid={error?.at === at}
          aria-describedby={error?.at === at ? errorId : undefined}
          value={textOf(at)}
          onChange={({ target }) => {
            setDrafts({ ...drafts, [at]: target.value });
            setError(undefined);
          }}
          onKeyDown={(event) => onKeyDown(event, at)}
        />
      </span>
    </label>
  );
  return (
    <div className="imkit-dates">
      {field('start')}
      {field('end')}
      <button type="button" onClick={apply}>
        {text.apply}
      </button>
      {error && (
        <p id={errorId} role="alert">
          {error.message}
        </p>
      )}
    </div>
  );
}
