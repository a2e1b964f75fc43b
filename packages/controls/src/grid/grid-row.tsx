import { Icon } from '@imkit/frame';
import type { VirtualItem } from '@tanstack/react-virtual';
import type { KeyboardEvent, MouseEvent, ReactElement } from 'react';
import { ROW_HEIGHT, type Cell, type GridModel, type Position } from './cell';

interface GridRowProps {
  readonly model: GridModel;
  readonly gridId: string;
  readonly row: number;
  readonly columns: readonly VirtualItem[];
  /** The width of all the columns. */
  readonly width: number;
  readonly cursor: Position;
  readonly setCursor: (position: Position) => void;
}

/** The pixels by which each level of a tree is indented. */
export const INDENT = 16;

/** Whether a click or key adds to the selection rather than replacing it. */
export function isAdditive(event: MouseEvent | KeyboardEvent): boolean {
  return event.shiftKey || event.ctrlKey || event.metaKey;
}

/** The cells of one row that are in view. Space stands in for the others, so only a narrow table stretches. */
export function GridRow(props: GridRowProps): ReactElement {
  const { model, gridId, row, columns, cursor, setCursor } = props;
  const { widths, headerRows } = model;
  const widthOf = (from: number, to: number): number =>
    widths.slice(from, to).reduce((sum, width) => sum + width, 0);
  const cells: ReactElement[] = [];
  let drawnTo = 0;
  for (const { index, start } of columns) {
    if (start < drawnTo) continue;
    const cell = model.cellAt({ row, column: index });
    const [column, last] = cell.span ?? [index, index];
    const left = start - widthOf(column, index);
    const width = widthOf(column, last + 1);
    cells.push(
      <div
        key={column}
        id={`${gridId}-${row}-${column}`}
        className="imkit-cell"
        style={{ flex: `${width} 0 ${width}px`, marginLeft: left - drawnTo }}
        role={cell.role ?? 'gridcell'}
        title={cell.title}
        aria-colindex={column + 1}
        aria-colspan={last > column ? last - column + 1 : undefined}
        aria-selected={cell.selected}
        aria-sort={cell.sort}
        aria-expanded={cell.branch?.expanded}
        data-number={cell.isNumber}
        data-tone={cell.tone}
        data-active={cell.activate && ''}
        data-cursor={(cursor.row === row && cursor.column === column) || undefined}
        onClick={(event) => {
          setCursor({ row, column });
          cell.activate?.({ additive: isAdditive(event) });
        }}
      >
        <CellContent cell={cell} sticksAt={cell.span && widths[0]} />
      </div>,
    );
    drawnTo = left + width;
  }
  const top = row < headerRows ? undefined : (row - headerRows) * ROW_HEIGHT;
  return (
    <div
      role="row"
      className="imkit-grid-row"
      aria-rowindex={row + 1}
      style={{ top, paddingRight: props.width - drawnTo }}
    >
      {cells}
    </div>
  );
}

interface ContentProps {
  readonly cell: Cell;
  /** The label of a wide cell stays this far from the left while any of the cell is in view. */
  readonly sticksAt: number | undefined;
}

function CellContent({ cell, sticksAt }: ContentProps): ReactElement {
  const { content, branch, indent = 0, sort } = cell;
  return (
    <span className="imkit-cell-content" style={{ left: sticksAt, marginLeft: indent * INDENT }}>
      {/* The cell itself says whether it is expanded, and takes the keys for it. */}
      {branch && (
        <span
          className="imkit-twisty"
          onClick={(event) => {
            event.stopPropagation();
            branch.toggle();
          }}
        >
          <Icon name={branch.expanded ? 'down' : 'right'} />
        </span>
      )}
      <span className="imkit-clip">{content}</span>
      {sort && <Icon name="arrow" />}
    </span>
  );
}
