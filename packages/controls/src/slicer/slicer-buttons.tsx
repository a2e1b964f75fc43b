import type { Row } from '@imkit/engine';
import { Icon, isRightToLeft, RowTooltip, useLabelOf, useStyles, useText } from '@imkit/frame';
import type { ContentProps } from '@imkit/frame';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { useFilterSender } from '../control/use-filter-sender';
import type { VariantProps } from './slicer-props';
import { buttonsCss } from './slicer.css';
import { useAllValues } from './use-all-values';
import { listedRows, useSlicerSelection } from './use-slicer-selection';

/** A toggle button for each value, after one for all of them. Together they are one tab stop. */
export function SlicerButtons(content: ContentProps<VariantProps>): ReactElement {
  const { props, visual, result, title, events } = content;
  const text = useText();
  const labelOf = useLabelOf();
  const styles = useStyles(buttonsCss);
  const { remove } = useFilterSender(props.id);
  const group = result.columns[0]!;
  const measure = props.measures && result.columns[1];
  const selection = useSlicerSelection(props, visual, group);
  const rows = listedRows({ ...result, rows: useAllValues(props, visual, result) }, selection);
  const withData = new Set(result.rows);
  const [focused, setFocused] = useState(0);
  const tabStop = Math.min(focused, rows.length + Number(result.truncated));
  const focusProps = (index: number): { tabIndex: number; onFocus: () => void } => ({
    tabIndex: index === tabStop ? 0 : -1,
    onFocus: () => setFocused(index),
  });

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const buttons = event.currentTarget.querySelectorAll('button');
    const forward = isRightToLeft(event.currentTarget) ? -1 : 1;
    const targets: Record<string, number> = {
      ArrowRight: tabStop + forward,
      ArrowLeft: tabStop - forward,
      ArrowDown: tabStop + 1,
      ArrowUp: tabStop - 1,
      Home: 0,
      End: buttons.length - 1,
    };
    const target = targets[event.key];
    if (target !== undefined) buttons[target]?.focus();
    else if (event.key === 'Escape' && selection.values.length > 0) selection.clear();
    else return;
    event.preventDefault();
  }

  const valueButton = (row: Row, index: number): ReactElement => (
    <button
      key={JSON.stringify(row[group.name])}
      type="button"
      aria-pressed={selection.isChecked(row)}
      data-row={index}
      data-empty={!withData.has(row) || undefined}
      title={withData.has(row) ? undefined : text.empty}
      {...focusProps(index + 1)}
      onClick={(event) => events.announce(row, event) && selection.toggle(row)}
    >
      {selection.excludes && selection.isChecked(row) && (
        <span className="imkit-unseen">{text.exclude}</span>
      )}
      <bdi>{labelOf(row, group)}</bdi>{' '}
      {measure && (row[measure.name] ?? null) !== null && <small>{labelOf(row, measure)}</small>}
    </button>
  );
  return (
    <div ref={styles}>
      <div
        className="imkit-choices"
        role="toolbar"
        aria-label={title}
        data-excludes={selection.excludes}
        onKeyDown={onKeyDown}
      >
        <button
          type="button"
          aria-pressed={visual.selection.length === 0}
          {...focusProps(0)}
          onClick={() => void remove(visual.selection)}
        >
          {text.allValues}
        </button>
        {rows.map(valueButton)}
        {result.truncated && (
          <button
            type="button"
            {...focusProps(rows.length + 1)}
            onClick={({ currentTarget }) => {
              // This button goes once every value is listed, and must not take the focus with it.
              const previous = currentTarget.previousElementSibling;
              if (previous instanceof HTMLElement) previous.focus();
              props.showMore();
            }}
          >
            <Icon name="plus" />
            {text.moreExist}
          </button>
        )}
      </div>
      <RowTooltip
        render={events.tooltip}
        selector="[data-row]"
        targetOf={(button) => {
          const row = rows[Number(button.getAttribute('data-row'))];
          return row && { row };
        }}
      />
    </div>
  );
}
