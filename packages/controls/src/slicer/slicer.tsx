import { filter, isNumeric, type Query, type ResultColumn, type Row } from '@imkit/engine';
import {
  Frame,
  ranked,
  useStyles,
  useText,
  type ContentProps,
  type VisualProps,
} from '@imkit/frame';
import { absentFrom } from '@imkit/manager';
import { useState, type ReactElement } from 'react';
import { AS_CONTROL, fieldLabel, type FieldControlProps } from '../control/field-control';
import { SearchBox } from '../control/search-box';
import { useResult } from '../control/use-answer';
import { OptionList } from './option-list';
import { slicerCss } from './slicer.css';
import { useChoice } from './use-choice';

/** What `Slicer` takes. */
export interface SlicerProps extends FieldControlProps, Pick<VisualProps, 'measures' | 'orderBy'> {
  /** How many values to list at first, and to add each time more are asked for. The default is 100. */
  readonly limit?: number | undefined;
}

interface ListProps extends SlicerProps {
  readonly showMore: () => void;
}

/** A field's values as a list to tick, to keep or to exclude, with a search through all of them. */
export function Slicer(props: SlicerProps): ReactElement {
  const { field, limit = 100 } = props;
  const [pages, setPages] = useState(1);
  const showMore = (): void => setPages(pages + 1);
  const own = { ...props, ...AS_CONTROL, groupBy: { field }, limit: limit * pages, showMore };
  return <Frame props={own} refine={ranked} content={List} name={fieldLabel} isPaged />;
}

/** Text is searched for any part, and a number for itself. */
function searchFor(typed: string, query: Query, { name, field = name, type }: ResultColumn): Query {
  const numbers = /^-?\d+(\.\d+)?$/.test(typed) ? [typed] : [];
  const match = isNumeric(type) ? filter(field).in(...numbers) : filter(field).contains(typed);
  return { ...query, filters: [...(query.filters ?? []), match] };
}

function List({ props, visual, result, title }: ContentProps<ListProps>): ReactElement {
  const text = useText();
  const styles = useStyles(slicerCss);
  const group = result.columns[0]!;
  const choice = useChoice(props.id, visual, group);
  const [typed, setTyped] = useState('');
  const [sought, setSought] = useState('');
  const isSearchable = group.type === 'string' || isNumeric(group.type);
  const found = useResult(
    sought && isSearchable ? searchFor(sought, visual.query, group) : undefined,
  );
  const { columns, truncated } = found.value ?? result;
  // A tick stays in reach even when other filters leave its value no rows.
  const absent = absentFrom(result.rows, group, choice.values).map((value) => ({
    [group.name]: value,
  }));
  const rows = found.value?.rows ?? [...result.rows, ...absent];

  function toggle(row: Row): void {
    choice.toggle(row);
    // What was typed is about this field, and a drill leaves it for the next.
    if (!visual.drill || visual.drill.level === visual.drill.path.length - 1) return;
    setTyped('');
    setSought('');
  }

  return (
    <div ref={styles} className="imkit-slicer" data-excludes={choice.excludes}>
      {isSearchable && (
        <SearchBox
          label={text.searchIn(title)}
          value={typed}
          onChange={setTyped}
          onSearch={setSought}
        />
      )}
      {found.error || rows.length === 0 ? (
        <p role="status">{found.error?.message ?? text.noMatches}</p>
      ) : (
        <OptionList key={sought} {...{ rows, columns, title, toggle }} choice={choice} />
      )}
      <div className="imkit-slicer-foot">
        <button
          type="button"
          className="imkit-button"
          role="switch"
          aria-checked={choice.excludes}
          onClick={choice.flip}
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
          aria-disabled={choice.values.length === 0}
          onClick={choice.clear}
        >
          {text.clear}
        </button>
      </div>
    </div>
  );
}
