import { isNumeric, type Row } from '@imkit/engine';
import {
  Frame,
  RowTooltip,
  withDefaultOrder,
  useStyles,
  useText,
  type ContentProps,
  type MarkInput,
  type VisualProps,
} from '@imkit/frame';
import { absentFrom } from '@imkit/manager';
import { useState, type ReactElement, type ReactNode } from 'react';
import { CONTROL_PROPS, fieldLabel, type FieldControlProps } from '../control/field-control';
import { SearchBox } from '../control/search-box';
import { OptionList } from './option-list';
import { slicerCss } from './slicer.css';
import { useSearchResult } from './use-search-result';
import { useSlicerSelection } from './use-slicer-selection';

/** The props of `Slicer`. */
export interface SlicerProps<Title extends ReactNode = string>
  extends FieldControlProps<Title>, Pick<VisualProps, 'measures' | 'orderBy' | 'onMarkClick'> {
  /**
   * The number of values listed initially, and added each time the user loads more. The default is
   * 100.
   */
  readonly limit?: number | undefined;
}

interface ListProps extends SlicerProps<ReactNode> {
  readonly showMore: () => void;
}

/**
 * A checklist of a field's values, which includes or excludes the checked ones. Its search covers
 * all values, not only those listed.
 */
export function Slicer(props: SlicerProps<ReactNode>): ReactElement {
  const { field, limit = 100 } = props;
  const [pages, setPages] = useState(1);
  const showMore = (): void => setPages(pages + 1);
  const frameProps = {
    ...props,
    ...CONTROL_PROPS,
    groupBy: { field },
    limit: limit * pages,
    showMore,
  };
  return (
    <Frame props={frameProps} refine={withDefaultOrder} content={List} name={fieldLabel} isPaged />
  );
}

function List({ props, visual, result, title, events }: ContentProps<ListProps>): ReactElement {
  const text = useText();
  const styles = useStyles(slicerCss);
  const group = result.columns[0]!;
  const selection = useSlicerSelection(props.id, visual, group);
  const [typed, setTyped] = useState('');
  const [searchText, setSearchText] = useState('');
  const isSearchable = group.type === 'string' || isNumeric(group.type);
  const searchQuery = useSearchResult(props.id, isSearchable ? searchText : '', visual, group);
  const { columns, truncated } = searchQuery.value ?? result;
  // A checked value stays listed even when other filters leave it no rows, so that it can be
  // unchecked.
  const absent = absentFrom(result.rows, group, selection.values).map((value) => ({
    [group.name]: value,
  }));
  const rows = searchQuery.value?.rows ?? [...result.rows, ...absent];

  function toggle(row: Row, input: MarkInput): void {
    if (!events.announce(row, input)) return;
    selection.toggle(row);
    // Clears the search if the click drills down, because the list then shows another field.
    if (!visual.drill || visual.drill.level === visual.drill.path.length - 1) return;
    setTyped('');
    setSearchText('');
  }

  return (
    <div ref={styles} className="imkit-slicer" data-excludes={selection.excludes}>
      {isSearchable && (
        <SearchBox
          label={text.searchIn(title)}
          value={typed}
          onChange={setTyped}
          onSearch={setSearchText}
        />
      )}
      {searchQuery.error || rows.length === 0 ? (
        <p role="status">{searchQuery.error ? text.error(searchQuery.error) : text.noMatches}</p>
      ) : (
        <OptionList
          key={searchText}
          {...{ rows, columns, title, toggle }}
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
