import { isAdditive, useStyles } from '@imkit/frame';
import { useCallback, useEffect, useId, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { useWindow } from '../control/use-window';
import { ROW_HEIGHT, type GridModel, type Position } from './cell';
import { GridRow } from './grid-row';
import { gridCss } from './grid.css';
import { moveCursor, within } from './move-cursor';

interface GridProps {
  readonly model: GridModel;
  readonly label: string;
  /** Tells screen readers which keys work. */
  readonly keys: string;
  readonly isSelectable?: boolean;
  readonly onEscape?: (() => void) | undefined;
  /** The grid scrolls back to its first row when this changes. */
  readonly startsOver?: string;
  /** Goes below the rows, and does not scroll. */
  readonly footer?: ReactNode;
}

/** The share of the view that a column may take and still stay in it. */
const MOST_FROZEN = 0.65;
const rowHeight = (): number => ROW_HEIGHT;

/** An ARIA grid with sticky headers, which has only the cells in view in the page. */
export function Grid(props: GridProps): ReactElement {
  const { model, label, keys, isSelectable, onEscape, startsOver, footer } = props;
  const { headerRows, rowCount, widths } = model;
  const id = useId();
  const styles = useStyles(gridCss);
  const ref = useRef<HTMLDivElement>(null);
  const [wanted, setCursor] = useState<Position>({ row: headerRows - 1, column: 0 });
  const cursor = within(model, wanted);
  const rows = useWindow(ref, {
    count: rowCount,
    sizeOf: rowHeight,
    pinned: [...Array(headerRows).keys(), cursor.row],
    covered: headerRows * ROW_HEIGHT,
  });
  // In a narrow card, a wide column that stayed would hide all the others.
  const isFrozen = model.isFrozen && widths[0]! < (rows.viewWidth ?? 0) * MOST_FROZEN;
  const columns = useWindow(ref, {
    horizontal: true,
    count: widths.length,
    sizeOf: useCallback((column: number) => widths[column]!, [widths]),
    pinned: [0, cursor.column],
    covered: isFrozen ? widths[0]! : 0,
  });

  useEffect(() => {
    if (ref.current) ref.current.scrollTop = 0;
  }, [startsOver]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key } = event;
    const { activate, branch } = model.cellAt(cursor);
    const pageRows = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - headerRows;
    const next = moveCursor(model, cursor, event, Math.max(1, pageRows));
    if (next) {
      setCursor(next);
      rows.reveal(next.row);
      if (next.column > 0 || !isFrozen || key === 'Home') columns.reveal(next.column);
    } else if (key === 'Enter' || key === ' ') activate?.({ additive: isAdditive(event) });
    else if (key === (branch?.expanded ? '-' : '+') && !event.ctrlKey && !event.metaKey)
      branch?.toggle();
    else if (key === 'Escape' && onEscape) onEscape();
    else return;
    event.preventDefault();
  }

  const drawn = (isHeader: boolean): ReactElement[] =>
    rows.items
      .filter(({ index }) => index < headerRows === isHeader)
      .map(({ index }) => (
        <GridRow
          key={index}
          {...{ model, cursor, setCursor, gridId: id, row: index, columns: columns.items }}
          width={columns.size}
        />
      ));
  const isDrawn = rows.items.length > 0 && columns.items.length > 0;
  return (
    <div ref={styles} className="imkit-table">
      <div
        ref={ref}
        className="imkit-grid"
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-describedby={id}
        aria-rowcount={rowCount}
        aria-colcount={widths.length}
        aria-multiselectable={isSelectable}
        aria-activedescendant={isDrawn ? `${id}-${cursor.row}-${cursor.column}` : undefined}
        data-frozen={isFrozen}
        onKeyDown={onKeyDown}
      >
        <div role="rowgroup" className="imkit-grid-head" style={{ minWidth: columns.size }}>
          {drawn(true)}
        </div>
        <div
          role="rowgroup"
          className="imkit-grid-body"
          style={{ minWidth: columns.size, height: (rowCount - headerRows) * ROW_HEIGHT }}
        >
          {drawn(false)}
        </div>
      </div>
      <span id={id} hidden>
        {keys}
      </span>
      {footer}
    </div>
  );
}
