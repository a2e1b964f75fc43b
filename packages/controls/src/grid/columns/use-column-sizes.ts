import { useEffect, useMemo, useState, type RefObject } from 'react';
import { CELL_PADDING, MIN_COLUMN_WIDTH, type GridColumn } from '../cell';

/** Bounds the growth of custom content whose width depends on its cell's. */
const MAX_MEASURED_WIDTH = 800;

/** Widths in pixels, by the keys of columns. */
export type Widths = ReadonlyMap<string, number>;

/** The size of each column of a grid. */
export interface ColumnSizes {
  readonly widths: readonly number[];
  /** The least width of each column, below which it would cut a number. */
  readonly minWidths: readonly number[];
  /** Each column's share of any spare room. It is 0 for a column whose width was chosen. */
  readonly shares: readonly number[];
}

/**
 * Sizes a grid's columns. Their estimates know neither the font nor custom content, so a column
 * grows when a number in view proves wider. `dragged` holds the widths of an unfinished resize.
 */
export function useColumnSizes(
  ref: RefObject<HTMLElement | null>,
  columns: readonly GridColumn[],
  dragged: Widths | undefined,
): ColumnSizes {
  const [measured, setMeasured] = useState<Widths>(new Map());
  useEffect(() => {
    const grid = ref.current;
    if (!grid || typeof ResizeObserver === 'undefined') return;
    // An observer first calls back after the next layout, so measuring forces none.
    const observer = new ResizeObserver(() => {
      const needed = neededWidths(grid, columns);
      const grown = [...needed].filter(([key, width]) => width > (measured.get(key) ?? 0));
      if (grown.length > 0) setMeasured(new Map([...measured, ...grown]));
    });
    observer.observe(grid);
    return () => observer.disconnect();
  });

  return useMemo(() => {
    const chosen = columns.map(({ key, chosenWidth }) => dragged?.get(key) ?? chosenWidth);
    const minWidths = columns.map(({ key, minWidth }) =>
      Math.max(MIN_COLUMN_WIDTH, minWidth, measured.get(key) ?? 0),
    );
    const widths = columns.map(({ width }, i) => Math.max(chosen[i] ?? width, minWidths[i]!));
    const shares = widths.map((width, i) => (chosen[i] === undefined ? width : 0));
    return { widths, minWidths, shares };
  }, [columns, dragged, measured]);
}

/** The widths of the columns in which a rendered number does not fit. */
function neededWidths(grid: HTMLElement, columns: readonly GridColumn[]): Widths {
  const needed = new Map<string, number>();
  const range = grid.ownerDocument.createRange();
  const zoom = grid.getBoundingClientRect().width / grid.offsetWidth;
  for (const cell of grid.querySelectorAll<HTMLElement>('[data-whole]')) {
    // A header's label is clipped by an element of its own. A body cell has only padding.
    const label = cell.querySelector<HTMLElement>(':scope > .imkit-cell-content > .imkit-clip');
    range.selectNodeContents(label ?? cell.querySelector('.imkit-cell-value') ?? cell);
    const room = label
      ? label.getBoundingClientRect().width / zoom
      : cell.offsetWidth - 2 * CELL_PADDING;
    const excess = range.getBoundingClientRect().width / zoom - room;
    const key = columns[Number(cell.getAttribute('aria-colindex')) - 1]?.key;
    if (key === undefined || !(excess > (label ? 0.1 : 1))) continue;
    const width = Math.min(Math.ceil(cell.offsetWidth + excess) + 1, MAX_MEASURED_WIDTH);
    needed.set(key, Math.max(needed.get(key) ?? 0, width));
  }
  return needed;
}

/** The sum of the sizes of some columns, from one index up to another. */
export function sumOf(sizes: readonly number[], from = 0, to = sizes.length): number {
  return sizes.slice(from, to).reduce((sum, size) => sum + size, 0);
}
