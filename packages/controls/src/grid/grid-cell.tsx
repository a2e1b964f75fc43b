import { Icon } from '@imkit/frame';
import { memo, type CSSProperties, type ReactElement } from 'react';
import type { Bar, Cell, GridModel, Position, Tint } from './cell';
import { isOnControl } from './cell-controls';

interface GridCellProps extends Position {
  readonly model: GridModel;
  readonly gridId: string;
  readonly width: number;
  /** The cell's share of any spare room in its row. */
  readonly share: number;
  /** The distance from the start of the view at which a pinned cell stays. */
  readonly pinnedAt: number | undefined;
  /** The width of the pinned columns, beside which the label of a spanning cell stays. */
  readonly pinnedWidth: number;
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
  const { share, pinnedAt, pinnedWidth } = props;
  const cell = model.cellAt({ row, column });
  const { role, span, tint, bar } = cell;
  return (
    <div
      id={`${gridId}-${row}-${column}`}
      className="imkit-cell"
      style={{
        flex: `${share} 0 ${width}px`,
        marginInlineStart: gap || undefined,
        insetInlineStart: pinnedAt,
        ...(tint && tintStyle(tint)),
      }}
      role={role ?? 'gridcell'}
      title={model.renderTooltip && cell.target ? undefined : cell.title}
      aria-colindex={column + 1}
      aria-colspan={span && span[1] - span[0] + 1}
      aria-selected={cell.selected}
      aria-sort={cell.sort}
      aria-expanded={cell.branch?.expanded}
      data-number={cell.isNumber}
      data-whole={cell.isWhole || undefined}
      data-pinned={pinnedAt === undefined ? undefined : ''}
      data-tinted={tint && ''}
      data-tone={cell.tone}
      data-active={cell.activate && ''}
      data-cursor={hasCursor || undefined}
      onClick={(event) => {
        setCursor({ row, column });
        if (!isOnControl(event.target, event.currentTarget)) cell.activate?.(event);
      }}
    >
      {bar && <DataBar {...bar} />}
      {role ? (
        <HeaderContent
          cell={cell}
          stickyStart={span && pinnedAt === undefined ? pinnedWidth : undefined}
        />
      ) : (
        cell.content
      )}
      {row === model.headerRows - 1 && (
        <span
          className="imkit-resize"
          onPointerDown={() => setCursor({ row, column })}
          onClick={(event) => event.stopPropagation()}
        />
      )}
    </div>
  );
});

/** The CSS variables that colour a tinted cell. */
export function tintStyle({
  color,
  strength,
}: Tint): CSSProperties & Record<`--${string}`, string> {
  return { '--tint': color, '--strength': strength.toFixed(3) };
}

/** The bar behind a cell's value. */
export function DataBar({ start, length, color }: Bar): ReactElement {
  const style = { marginInlineStart: `${start * 100}%`, width: `${length * 100}%`, color };
  return <span className="imkit-data-bar">{length > 0 && <span style={style} />}</span>;
}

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
