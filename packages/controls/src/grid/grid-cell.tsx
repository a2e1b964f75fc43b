import { Icon } from '@imkit/frame';
import { memo, type ReactElement } from 'react';
import { fitsWithoutClipping, type Cell, type GridModel, type Position } from './cell';

interface GridCellProps extends Position {
  readonly model: GridModel;
  readonly gridId: string;
  readonly width: number;
  /** The leading margin in pixels, which replaces the preceding cells that are not rendered. */
  readonly gap: number;
  readonly hasCursor: boolean;
  readonly setCursor: (position: Position) => void;
}

/** The pixels by which each level of a tree is indented. */
export const INDENT = 16;

/**
 * One cell. It is memoized, so scrolling renders only the cells that come into view. A body cell is
 * a single element.
 */
export const GridCell = /* @__PURE__ */ memo(function GridCell(props: GridCellProps): ReactElement {
  const { model, gridId, row, column, width, gap, hasCursor, setCursor } = props;
  const cell = model.cellAt({ row, column });
  const { role, span } = cell;
  return (
    <div
      id={`${gridId}-${row}-${column}`}
      className="imkit-cell"
      style={{ flex: `${width} 0 ${width}px`, marginInlineStart: gap || undefined }}
      role={role ?? 'gridcell'}
      title={model.renderTooltip && cell.target ? undefined : cell.title}
      aria-colindex={column + 1}
      aria-colspan={span && span[1] - span[0] + 1}
      aria-selected={cell.selected}
      aria-sort={cell.sort}
      aria-expanded={cell.branch?.expanded}
      data-number={cell.isNumber}
      data-fits={fitsWithoutClipping(cell, width) || undefined}
      data-tone={cell.tone}
      data-active={cell.activate && ''}
      data-cursor={hasCursor || undefined}
      onClick={(event) => {
        setCursor({ row, column });
        cell.activate?.(event);
      }}
    >
      {role ? <HeaderContent cell={cell} stickyStart={span && model.widths[0]} /> : cell.content}
    </div>
  );
});

interface CellContentProps {
  readonly cell: Cell;
  /** The sticky offset in pixels, which keeps the label of a spanning cell visible. */
  readonly stickyStart: number | undefined;
}

function HeaderContent({ cell, stickyStart }: CellContentProps): ReactElement {
  const { content, branch, indent = 0, sort } = cell;
  return (
    <span
      className="imkit-cell-content"
      style={{ insetInlineStart: stickyStart, marginInlineStart: indent * INDENT }}
    >
      {/* Not a button: the cell has `aria-expanded`, and the grid handles the keys. */}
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
