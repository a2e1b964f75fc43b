import { filter, presetRange } from '@imkit/engine';
import { Frame, Icon, useStyles, useText, type ContentProps } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { describeFilter, type StoredFilter } from '@imkit/manager';
import { useRef, type ReactElement } from 'react';
import { AS_CONTROL, fieldLabel, type FieldControlProps } from '../control/field-control';
import { useSender } from '../control/use-sender';
import { Popover } from '../popover/popover';
import { DayCalendar } from './day-calendar';
import { pickerCss } from './time-range-picker.css';

/** What `TimeRangePicker` takes. */
export interface TimeRangePickerProps extends FieldControlProps {
  /** The relative presets to offer, such as "Last 7 days". Each is stored by its name. */
  readonly presets?: readonly string[] | undefined;
}

const PRESETS = [
  'Today',
  'Yesterday',
  'Last 7 days',
  'Last 30 days',
  'Month to date',
  'Previous month',
  'Year to date',
];

/** Picks whole days from a calendar, both ends included, or a period relative to the present. */
export function TimeRangePicker(props: TimeRangePickerProps): ReactElement {
  const own = {
    ...props,
    groupBy: { field: props.field, granularity: 'DAY' } as const,
    // The total is a row even when no other is, which keeps the picker in reach.
    rollup: true,
    ...AS_CONTROL,
  };
  return <Frame props={own} content={Picker} name={fieldLabel} size="content" />;
}

function Picker({
  props,
  visual,
  result,
  title,
}: ContentProps<TimeRangePickerProps>): ReactElement {
  const { id, source, field, presets = PRESETS } = props;
  const { selection } = visual;
  const text = useText();
  const styles = useStyles(pickerCss);
  const panel = useRef<HTMLDivElement>(null);
  const { engine } = useInteractionManager();
  const { send, remove } = useSender(id);
  // A misspelt preset shows as the card's error, rather than failing at a click.
  for (const preset of presets) presetRange(preset, 'timestamp', engine.calendar);

  function inWords(held: StoredFilter): string {
    if (held.operation === 'RELATIVE') return text.preset(String(held.values[0]));
    const { operation, values } = describeFilter(held, engine);
    const isPlain = operation === 'in' || operation === 'between';
    return `${isPlain ? '' : `${text.operation(operation)} `}${values.join(', ')}`;
  }
  const current = selection.map(inWords).join(', ') || text.allTime;

  function pick(change: Promise<void>): void {
    void change;
    panel.current?.closest<HTMLElement>('[popover]')?.hidePopover();
  }
  const option = (name: string, change: () => Promise<void>): ReactElement => (
    <button
      key={name}
      type="button"
      aria-pressed={name.toLowerCase() === current.toLowerCase()}
      onClick={() => pick(change())}
    >
      {name}
      <Icon name="check" />
    </button>
  );

  const face = (
    <>
      <Icon name="calendar" />
      <span className="imkit-clip">{current}</span>
      <Icon name="down" />
    </>
  );
  return (
    <div ref={styles} className="imkit-picker">
      <Popover face={face} label={`${title}: ${current}`} className="imkit-field">
        <div ref={panel} className="imkit-picker-panel">
          <div className="imkit-presets">
            {option(text.allTime, () => remove(selection))}
            {presets.map((preset) =>
              option(text.preset(preset), () =>
                send({ ...filter(field).relative(preset), source }),
              ),
            )}
          </div>
          <DayCalendar
            label={title}
            days={result}
            range={visual.range}
            onPick={(range) => pick(visual.brush(range))}
          />
        </div>
      </Popover>
    </div>
  );
}
