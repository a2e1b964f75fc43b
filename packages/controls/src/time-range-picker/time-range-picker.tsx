import { filter, presetRange } from '@imkit/engine';
import { Frame, Icon, RowTooltip, useStyles, useText, type ContentProps } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { describeSelection } from '../control/describe-selection';
import { CONTROL_PROPS, fieldLabel, type FieldControlProps } from '../control/field-control';
import { useFilterSender } from '../control/use-filter-sender';
import { closePopover, Popover } from '../popover/popover';
import { DayCalendar } from './day-calendar';
import { pickerCss } from './time-range-picker.css';

/** The props of `TimeRangePicker`. */
export interface TimeRangePickerProps<
  Title extends ReactNode = string,
> extends FieldControlProps<Title> {
  /**
   * The relative periods to offer. The default is "Today", "Yesterday", "Last 7 days", "Last 30
   * days", "Month to date", "Previous month" and "Year to date". The filter stores a preset's name,
   * not its dates.
   */
  readonly presets?: readonly string[] | undefined;
}

const DEFAULT_PRESETS = [
  'Today',
  'Yesterday',
  'Last 7 days',
  'Last 30 days',
  'Month to date',
  'Previous month',
  'Year to date',
];

/**
 * Filters a time field by a range of whole days, typed or picked, both ends included, or by a
 * relative period such as "Last 7 days".
 */
export function TimeRangePicker(props: TimeRangePickerProps<ReactNode>): ReactElement {
  const frameProps = {
    ...props,
    groupBy: { field: props.field, granularity: 'DAY' } as const,
    // The total row keeps the result from being empty, so the picker shows even when no rows match.
    rollup: true,
    ...CONTROL_PROPS,
  };
  return <Frame props={frameProps} content={Picker} name={fieldLabel} size="content" />;
}

function Picker({
  props,
  visual,
  result,
  title,
  events,
}: ContentProps<TimeRangePickerProps<ReactNode>>): ReactElement {
  const { id, source, field, presets = DEFAULT_PRESETS } = props;
  const { selection } = visual;
  const text = useText();
  const styles = useStyles(pickerCss);
  const panel = useRef<HTMLDivElement>(null);
  const { engine } = useInteractionManager();
  const { send, remove } = useFilterSender(id);
  // Validates the presets while rendering, so that a misspelt one shows as the card's error instead
  // of failing on a click.
  for (const preset of presets) presetRange(preset, 'timestamp', engine.calendar);

  const current =
    selection.map((stored) => describeSelection(stored, engine, text)).join(', ') || text.allTime;

  function closeAfter(change: Promise<void>): void {
    void change;
    closePopover(panel.current);
  }
  const option = (name: string, change: () => Promise<void>): ReactElement => (
    <button
      key={name}
      type="button"
      aria-pressed={name.toLowerCase() === current.toLowerCase()}
      onClick={() => closeAfter(change())}
    >
      {name}
      <Icon name="check" />
    </button>
  );

  const buttonContent = (
    <>
      <Icon name="calendar" />
      <span className="imkit-clip">{current}</span>
      <Icon name="down" />
    </>
  );
  return (
    <div ref={styles} className="imkit-picker">
      <Popover buttonContent={buttonContent} label={`${title}: ${current}`} className="imkit-field">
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
            onPick={(range) => closeAfter(visual.brush(range))}
          />
        </div>
      </Popover>
      <RowTooltip
        render={events.tooltip}
        selector=".imkit-field"
        targetOf={() => {
          const total = result.rows.find((row) => row.$totals?.length);
          return total && { row: total };
        }}
      />
    </div>
  );
}
