import { isRightToLeft, RowTooltip, useStyles, useText, type RowTarget } from '@imkit/frame';
import { usePrintLayout } from '@imkit/hooks';
import { useCallback, useEffect, useId, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { useDistinctLabels } from '../control/use-distinct-labels';
import { useVirtualList } from '../control/use-virtual-list';
import { ROW_HEIGHT, type GridModel, type Position } from './cell';
import { pressControl } from './cell-controls';
import { fitColumns } from './columns/estimate-column';
import { pinnedColumns } from './columns/pinned-columns';
import { sumOf } from './columns/use-column-sizes';
import { useResizableColumns } from './columns/use-resizable-columns';
import type { LayoutState } from './columns/use-table-layout';
import { GridRow } from './grid-row';
import { gridCss } from './grid.css';
import { moveCursor, clampPosition } from './move-cursor';
import { PrintedTable } from './print/printed-table';
import { HINT_WIDTH, ScrollHints } from './scroll-hints';

interface GridProps {
  readonly model: GridModel;
  readonly label: string;
  /** A description of the keyboard controls, for screen readers. */
  readonly keyboardHelp: string;
  readonly onResize: LayoutState['change'];
  readonly isSelectable?: boolean | undefined;
  readonly onEscape?: (() => void) | undefined;
  /** The grid scrolls back to its first row when this changes. */
  readonly scrollResetKey?: string;
  /** Content below the rows that does not scroll. */
  readonly footer?: ReactNode;
  /** Whether the table has rows beyond those of the model. A print then says so. */
  readonly isPartial?: boolean;
}

/** The pixels by which a key press moves the edge of a column. */
const RESIZE_STEPS: Record<string, number> = { ArrowLeft: -16, ArrowRight: 16 };
/** The elements that cut their text. Numbers and times are never cut. */
const LABELS = ".imkit-cell:not([data-whole]) .imkit-clip, [role='gridcell']:not([data-whole])";
const rowHeight = (): number => ROW_HEIGHT;

/** A virtualized ARIA grid with sticky headers. */
export function Grid(props: GridProps): ReactElement {
  const { model, label, keyboardHelp, isSelectable, onEscape, scrollResetKey, footer } = props;
  const { headerRows, rowCount } = model;
  const text = useText();
  const id = useId();
  const styles = useStyles(gridCss);
  const isPrinting = usePrintLayout() > 0;
  const ref = useRef<HTMLDivElement>(null);
  const [requestedCursor, setCursor] = useState<Position>({ row: headerRows - 1, column: 0 });
  const cursor = clampPosition(model, requestedCursor);
  const rows = useVirtualList(ref, {
    count: rowCount,
    sizeOf: rowHeight,
    pinned: [...Array(headerRows).keys(), cursor.row],
    stickySize: headerRows * ROW_HEIGHT,
  });
  const fitted = useMemo(
    () => fitColumns(model.columns, rows.viewWidth),
    [model.columns, rows.viewWidth],
  );
  const { sizes, handlers, resizeBy } = useResizableColumns(ref, fitted, props.onResize);
  const { widths } = sizes;
  const pinned = pinnedColumns(model.pinnedCount, sizes, rows.viewWidth ?? 0);
  const pinnedCount = pinned.length;
  const pinnedWidth = sumOf(widths, 0, pinnedCount);
  const columns = useVirtualList(ref, {
    horizontal: true,
    count: widths.length,
    sizeOf: useCallback((column: number) => widths[column]!, [widths]),
    pinned: [0, ...pinned, cursor.column],
    stickySize: pinnedWidth + HINT_WIDTH,
    coveredEnd: HINT_WIDTH,
  });

  useDistinctLabels(ref, LABELS);

  useEffect(() => {
    if (ref.current) ref.current.scrollTop = 0;
  }, [scrollResetKey]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, currentTarget } = event;
    if (event.target !== currentTarget) {
      // A control in a cell keeps its keys, but for the one that returns to the grid.
      if (key === 'Escape' && !event.defaultPrevented) currentTarget.focus();
      return;
    }
    const isOnHeading = cursor.row === headerRows - 1 && widths.length > 0;
    const resizeStep = event.shiftKey && isOnHeading && RESIZE_STEPS[key];
    const { activate, branch } = model.cellAt(cursor);
    const pageRows = Math.floor(currentTarget.clientHeight / ROW_HEIGHT) - headerRows;
    const isMirrored = isRightToLeft(currentTarget);
    const next = moveCursor(model, cursor, event, Math.max(1, pageRows), isMirrored);
    if (resizeStep) resizeBy(cursor.column, resizeStep);
    else if (next) {
      setCursor(next);
      rows.scrollTo(next.row);
      if (next.column >= pinnedCount || key === 'Home') columns.scrollTo(next.column);
    } else if (key === 'Enter' || key === ' ') {
      // Where a cell has both a link and a selection, Enter follows the one and Space makes the other.
      const isPressed = (key === 'Enter' || !activate) && pressControl(currentTarget);
      if (!isPressed) activate?.(event);
    } else if (key === (branch?.expanded ? '-' : '+') && !event.ctrlKey && !event.metaKey)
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
          {...{
            model,
            sizes,
            pinnedCount,
            cursor,
            setCursor,
            gridId: id,
            row: index,
            columns: columns.items,
          }}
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
        data-frozen={pinnedCount > 0}
        onKeyDown={onKeyDown}
      >
        <div
          role="rowgroup"
          className="imkit-grid-head"
          style={{ minWidth: columns.size }}
          {...handlers}
        >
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
      <ScrollHints grid={ref} width={columns.size} pinnedWidth={pinnedWidth} />
      <span id={id} hidden>
        {keyboardHelp} {text.resizeKeys}
      </span>
      {isPrinting && <PrintedTable model={model} isPartial={props.isPartial === true} />}
      {footer}
      <RowTooltip render={model.renderTooltip} selector=".imkit-cell" targetOf={targetOf} />
    </div>
  );
}
