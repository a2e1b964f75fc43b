import { isNumeric, type Row } from '@imkit/engine';
import { RowTooltip, useStyles, useText, type ContentProps, type MarkInput } from '@imkit/frame';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { SearchBox } from '../control/search-box';
import { OPTION_HEIGHT, OptionList } from './option-list';
import type { VariantProps } from './slicer-props';
import { slicerCss } from './slicer.css';
import { useSearchResult } from './use-search-result';
import { listedRows, type SlicerSelection } from './use-slicer-selection';

interface ChecklistProps extends ContentProps<VariantProps> {
  readonly selection: SlicerSelection;
  /** Closes the dropdown that the list is in, if it is in one. */
  readonly close?: (() => void) | undefined;
}

/** The most values that a dropdown shows without scrolling. The half hints at more. */
const DROPDOWN_ROWS = 8.5;

/** A slicer's search box, its list of values, and the buttons under them. */
export function Checklist(content: ChecklistProps): ReactElement {
  const { props, visual, result, title, events, selection, close } = content;
  const { multiple = true } = props;
  const text = useText();
  const styles = useStyles(slicerCss);
  const group = result.columns[0]!;
  const [typed, setTyped] = useState('');
  const [searchText, setSearchText] = useState('');
  const isSearchable = group.type === 'string' || isNumeric(group.type);
  const searchQuery = useSearchResult(props.id, isSearchable ? searchText : '', visual, group);
  const { columns, truncated } = searchQuery.value ?? result;
  const listed = listedRows(result, selection);
  const rows = searchQuery.value?.rows ?? listed;

  function toggle(row: Row, input: MarkInput): void {
    if (!events.announce(row, input)) return;
    const isFinal = close !== undefined && !multiple;
    // As in a native select, choosing the current value again only closes the list.
    const isCurrent = selection.values.length === 1 && selection.isChecked(row);
    if (!isFinal || !isCurrent || selection.excludes) selection.toggle(row);
    if (isFinal) close();
    // Clears the search if the click drills down, because the list then shows another field.
    if (!visual.drill || visual.drill.level === visual.drill.path.length - 1) return;
    setTyped('');
    setSearchText('');
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== 'ArrowDown' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    event.currentTarget.querySelector<HTMLElement>('[role=listbox]')?.focus();
  }

  // The height follows all the values and not the matches, so that a search does not resize it.
  const height = close && Math.min(Math.max(listed.length, 2), DROPDOWN_ROWS) * OPTION_HEIGHT;
  return (
    <div
      ref={styles}
      className="imkit-slicer"
      data-excludes={selection.excludes}
      onKeyDown={onKeyDown}
    >
      {isSearchable && (
        <SearchBox
          label={text.searchIn(title)}
          value={typed}
          onChange={setTyped}
          onSearch={setSearchText}
        />
      )}
      {searchQuery.error || rows.length === 0 ? (
        <p role="status" style={{ height }}>
          {searchQuery.error ? text.error(searchQuery.error) : text.noMatches}
        </p>
      ) : (
        <OptionList
          key={searchText}
          {...{ rows, columns, title, toggle, multiple, height }}
          onEscape={close ?? selection.clear}
          selection={selection}
          hasTooltip={events.tooltip !== undefined}
        />
      )}
      <RowTooltip
        render={events.tooltip}
        selector="[role=option]"
        targetOf={(option) => {
          const row = rows[Number(option.getAttribute('aria-posinset')) - 1];
          return row && { row };
        }}
      />
      <div className="imkit-slicer-foot">
        {(multiple || selection.excludes) && (
          <button
            type="button"
            className="imkit-button"
            role="switch"
            aria-checked={selection.excludes}
            onClick={selection.flip}
          >
            <i />
            {text.exclude}
          </button>
        )}
        {multiple && columns[0]?.list && (
          <button
            type="button"
            className="imkit-button"
            role="switch"
            aria-checked={selection.matchesAll}
            onClick={selection.flipMatch}
          >
            <i />
            {text.matchAll}
          </button>
        )}
        {truncated && (
          <button type="button" className="imkit-button imkit-more" onClick={props.showMore}>
            <span className="imkit-clip">{text.moreExist}</span>
          </button>
        )}
        <button
          type="button"
          className="imkit-button"
          aria-disabled={selection.values.length === 0}
          onClick={selection.clear}
        >
          {text.clear}
        </button>
      </div>
    </div>
  );
}
