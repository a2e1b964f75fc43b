import { isRightToLeft, RowTooltip, useStyles, type RowTarget } from '@imkit/frame';
import { useCallback, useEffect, useId, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { useVirtualList } from '../control/use-virtual-list';
import { ROW_HEIGHT, type GridModel, type Position } from './cell';
import { GridRow } from './grid-row';
import { gridCss } from './grid.css';
import { moveCursor, clampPosition } from './move-cursor';

interface GridProps {
  readonly model: GridModel;
  readonly label: string;
  /** A description of the keyboard controls, for screen readers. */
  readonly keyboardHelp: string;
  readonly isSelectable?: boolean;
  readonly onEscape?: (() => void) | undefined;
  /** The grid scrolls back to its first row when this changes. */
  readonly scrollResetKey?: string;
  /** Content below the rows that does not scroll. */
  readonly footer?: ReactNode;
}

/** The first column is frozen only while it is narrower than this fraction of the viewport. */
const MAX_FROZEN_FRACTION = 0.65;
const rowHeight = (): number => ROW_HEIGHT;

/** A virtualized ARIA grid with sticky headers. */
export function Grid(props: GridProps): ReactElement {
  const { model, label, keyboardHelp, isSelectable, onEscape, scrollResetKey, footer } = props;
  const { headerRows, rowCount, widths } = model;
  const id = useId();
  const styles = useStyles(gridCss);
  const ref = useRef<HTMLDivElement>(null);
  const [requestedCursor, setCursor] = useState<Position>({ row: headerRows - 1, column: 0 });
  const cursor = clampPosition(model, requestedCursor);
  const rows = useVirtualList(ref, {
    count: rowCount,
    sizeOf: rowHeight,
    pinned: [...Array(headerRows).keys(), cursor.row],
    stickySize: headerRows * ROW_HEIGHT,
  });
  // In a narrow card, a wide frozen column would hide all the others.
  const isFrozen = model.isFrozen && widths[0]! < (rows.viewWidth ?? 0) * MAX_FROZEN_FRACTION;
  const columns = useVirtualList(ref, {
    horizontal: true,
    count: widths.length,
    sizeOf: useCallback((column: number) => widths[column]!, [widths]),
    pinned: [0, cursor.column],
    stickySize: isFrozen ? widths[0]! : 0,
  });

  useEffect(() => {
    if (ref.current) ref.current.scrollTop = 0;
  }, [scrollResetKey]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key } = event;
    const { activate, branch } = model.cellAt(cursor);
    const pageRows = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - headerRows;
    const isMirrored = isRightToLeft(event.currentTarget);
    const next = moveCursor(model, cursor, event, Math.max(1, pageRows), isMirrored);
    if (next) {
      setCursor(next);
      rows.scrollTo(next.row);
      if (next.column > 0 || !isFrozen || key === 'Home') columns.scrollTo(next.column);
    } else if (key === 'Enter' || key === ' ') activate?.(event);
    else if (key === (branch?.expanded ? '-' : '+') && !event.ctrlKey && !event.metaKey)
      branch?.toggle();
    else if (key === 'Escape' && onEscape) onEscape();
    else return;
    event.preventDefault();
  }

  function targetOf(cell: Element): RowTarget | undefined {
    const row = Number(cell.parentElement?.getAttribute('aria-rowindex')) - 1;
    const column = Number(cell.getAttribute('aria-colindex')) - 1;
    // The element may be from the previous model, which had more cells.
    return row < rowCount && column < widths.length
      ? model.cellAt({ row, column }).target?.()
      : undefined;
  }

  const renderRows = (isHeader: boolean): ReactElement[] =>
    rows.items
      .filter(({ index }) => index < headerRows === isHeader)
      .map(({ index }) => (
        <GridRow
          key={index}
          {...{ model, cursor, setCursor, gridId: id, row: index, columns: columns.items }}
          width={columns.size}
        />
      ));
  const hasCells = rows.items.length > 0 && columns.items.length > 0;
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
        aria-activedescendant={hasCells ? `${id}-${cursor.row}-${cursor.column}` : undefined}
        data-frozen={isFrozen}
        onKeyDown={onKeyDown}
      >
        <div role="rowgroup" className="imkit-grid-head" style={{ minWidth: columns.size }}>
          {renderRows(true)}
        </div>
        <div
          role="rowgroup"
          className="imkit-grid-body"
          style={{ minWidth: columns.size, height: (rowCount - headerRows) * ROW_HEIGHT }}
        >
          {renderRows(false)}
        </div>
      </div>
      <span id={id} hidden>
        {keyboardHelp}
      </span>
      {footer}
      <RowTooltip render={model.renderTooltip} selector=".imkit-cell" targetOf={targetOf} />
    </div>
  );
}
