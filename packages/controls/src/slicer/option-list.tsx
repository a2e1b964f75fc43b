import type { Result, Row } from '@imkit/engine';
import { Icon, useLabelOf, type MarkInput } from '@imkit/frame';
import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useDistinctLabels } from '../control/use-distinct-labels';
import { useVirtualList } from '../control/use-virtual-list';
import type { SlicerSelection } from './use-slicer-selection';

interface OptionListProps extends Pick<Result, 'rows' | 'columns'> {
  readonly title: string;
  readonly selection: SlicerSelection;
  readonly toggle: (row: Row, input: MarkInput) => void;
  /** Whether the app's own tooltip takes the place of the browser's. */
  readonly hasTooltip: boolean;
  readonly multiple: boolean;
  /** In pixels. Without it, the list fills its card. */
  readonly height: number | undefined;
  readonly onEscape: () => void;
}

/** The height of each value's row, in pixels. */
export const OPTION_HEIGHT = 28;
const PAGE_STEP = 10;
const optionHeight = (): number => OPTION_HEIGHT;

/** A list box of a group's values, each with its first measure as a number and as a bar. */
export function OptionList({
  rows,
  columns,
  title,
  selection,
  toggle,
  hasTooltip,
  multiple,
  height,
  onEscape,
}: OptionListProps): ReactElement {
  const [group, measure] = columns;
  const id = useId();
  const labelOf = useLabelOf();
  const ref = useRef<HTMLDivElement>(null);
  const [requestedCursor, setCursor] = useState(0);
  const last = rows.length - 1;
  const cursor = Math.min(requestedCursor, last);
  const list = useVirtualList(ref, { count: rows.length, sizeOf: optionHeight, pinned: [cursor] });
  useDistinctLabels(ref, '.imkit-clip');
  const sizeOf = (row: Row): number => Math.abs(Number(measure && row[measure.name])) || 0;
  const largest = rows.reduce((most, row) => Math.max(most, sizeOf(row)), 0) || 1;

  function onKeyDown(event: KeyboardEvent): void {
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_STEP,
      PageDown: PAGE_STEP,
      Home: -last,
      End: last,
    };
    const step = steps[event.key];
    if (step !== undefined) {
      const next = Math.max(0, Math.min(cursor + step, last));
      setCursor(next);
      list.scrollTo(next);
    } else if (event.key === 'Enter' || event.key === ' ') toggle(rows[cursor]!, event);
    else if (event.key === 'Escape') onEscape();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={ref}
      className="imkit-options"
      role="listbox"
      tabIndex={0}
      aria-label={title}
      aria-multiselectable={multiple}
      style={{ height }}
      aria-activedescendant={list.items.length > 0 ? `${id}-${cursor}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.size }}>
        {list.items.map(({ index, start }) => {
          const row = rows[index]!;
          const label = labelOf(row, group!);
          const formattedValue =
            measure && (row[measure.name] ?? null) !== null && labelOf(row, measure);
          const isChecked = selection.isChecked(row);
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              title={hasTooltip ? undefined : label}
              aria-selected={isChecked}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              data-negative={Number(measure && row[measure.name]) < 0 || undefined}
              data-cursor={index === cursor || undefined}
              style={{
                top: start,
                height: OPTION_HEIGHT,
                backgroundSize: `${(100 * sizeOf(row)) / largest}% 22px`,
              }}
              onClick={(event) => {
                setCursor(index);
                toggle(row, event);
              }}
            >
              <i>{isChecked && <Icon name={selection.excludes ? 'close' : 'check'} />}</i>
              <span className="imkit-clip">{label}</span> <small>{formattedValue}</small>
            </div>
          );
        })}
      </div>
    </div>
  );
}
