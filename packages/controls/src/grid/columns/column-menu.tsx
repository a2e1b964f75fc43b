import { useStyles, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { Popover } from '../../popover/popover';
import { popoverCss } from '../../popover/popover.css';
import { TableIcon } from '../table-icon';
import type { LayoutState } from './use-table-layout';

const columnMenuCss = `${popoverCss}
.imkit-columns { display: flex; min-width: 0; margin-inline-end: auto; }
.imkit-columns > .imkit-button { font-weight: 400; }
.imkit-columns .imkit-panel { --width: 250px; }
.imkit-columns li { display: flex; align-items: center; border-radius: 6px; }
.imkit-columns li:hover { background: var(--imkit-subtle); }
.imkit-columns label { display: flex; flex: 1; align-items: center; gap: 8px; min-width: 0; min-height: 30px; padding: 0 8px; cursor: pointer; }
.imkit-columns input { flex: none; margin: 0; accent-color: var(--imkit-accent); }
.imkit-columns [aria-pressed='true'] { color: var(--imkit-accent); }
.imkit-columns [aria-pressed='true'] svg { fill: currentColor; }
.imkit-columns ul + .imkit-button { width: 100%; margin-top: 4px; }
`;

/** A column in the menu. A state that is undefined cannot be changed. */
export interface MenuColumn {
  readonly name: string;
  readonly label: string;
  readonly hidden: boolean | undefined;
  readonly pinned: boolean | undefined;
}

interface ColumnMenuProps {
  readonly columns: readonly MenuColumn[];
  readonly layout: LayoutState;
}

/** A button that opens a list of a table's columns, in which to hide and pin them. */
export function ColumnMenu({ columns, layout }: ColumnMenuProps): ReactElement {
  const text = useText();
  const styles = useStyles(columnMenuCss);
  const hiddenCount = columns.filter(({ hidden }) => hidden).length;
  const isLastShown = columns.filter(({ hidden }) => hidden === false).length === 1;
  const count = hiddenCount > 0 ? ` ${columns.length - hiddenCount}/${columns.length}` : '';
  const buttonContent = (
    <>
      <TableIcon name="columns" />
      <span className="imkit-clip">{text.columns + count}</span>
    </>
  );
  return (
    <div ref={styles} className="imkit-columns">
      <Popover className="imkit-button" label={text.columns + count} buttonContent={buttonContent}>
        <ul>
          {columns.map(({ name, label, hidden, pinned }) => (
            <li key={name}>
              <label>
                <input
                  type="checkbox"
                  checked={!hidden}
                  disabled={hidden === undefined || (!hidden && isLastShown)}
                  onChange={() => layout.change({ [name]: { hidden: !hidden } })}
                />
                <span className="imkit-clip" title={label}>
                  {label}
                </span>
              </label>
              {pinned !== undefined && (
                <button
                  type="button"
                  className="imkit-button"
                  aria-label={text.pinColumn(label)}
                  title={text.pinColumn(label)}
                  aria-pressed={pinned}
                  onClick={() => layout.change({ [name]: { pinned: !pinned } })}
                >
                  <TableIcon name="pin" />
                </button>
              )}
            </li>
          ))}
        </ul>
        <button
          type="button"
          className="imkit-button"
          aria-disabled={!layout.reset}
          onClick={layout.reset}
        >
          {text.resetColumns}
        </button>
      </Popover>
    </div>
  );
}
