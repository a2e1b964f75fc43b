import type { VirtualItem } from '@tanstack/react-virtual';
import type { ReactElement } from 'react';
import { ROW_HEIGHT, type GridModel, type Position } from './cell';
import { sumOf, type ColumnSizes } from './columns/use-column-sizes';
import { GridCell } from './grid-cell';

interface GridRowProps {
  readonly model: GridModel;
  readonly gridId: string;
  readonly row: number;
  readonly columns: readonly VirtualItem[];
  /** The width of all the columns. */
  readonly width: number;
  readonly sizes: ColumnSizes;
  /** How many of the first columns stay in view. */
  readonly pinnedCount: number;
  readonly cursor: Position;
  readonly setCursor: (position: Position) => void;
}

/**
 * Renders the visible cells of one row. Margins and padding replace the others, so cells stretch
 * only when the table is narrower than its card.
 */
export function GridRow(props: GridRowProps): ReactElement {
  const { model, gridId, row, columns, sizes, pinnedCount, cursor, setCursor } = props;
  const { headerRows } = model;
  const widthOf = (from: number, to: number): number => sumOf(sizes.widths, from, to);
  const pinnedWidth = widthOf(0, pinnedCount);
  const cells: ReactElement[] = [];
  let renderedWidth = 0;
  for (const { index, start } of columns) {
    if (start < renderedWidth) continue;
    const span = row < headerRows ? model.cellAt({ row, column: index }).span : undefined;
    const [column, last] = span ?? [index, index];
    const left = start - widthOf(column, index);
    const width = widthOf(column, last + 1);
    const hasCursor = cursor.row === row && cursor.column === column;
    cells.push(
      <GridCell
        key={column}
        gap={left - renderedWidth}
        share={sumOf(sizes.shares, column, last + 1)}
        pinnedAt={last < pinnedCount ? left : undefined}
        {...{ model, gridId, row, column, width, pinnedWidth, hasCursor, setCursor }}
      />,
    );
    renderedWidth = left + width;
  }
  const top = row < headerRows ? undefined : (row - headerRows) * ROW_HEIGHT;
  return (
    <div
      role="row"
      className="imkit-grid-row"
      aria-rowindex={row + 1}
      style={{ top, paddingInlineEnd: props.width - renderedWidth }}
    >
      {cells}
    </div>
  );
}
