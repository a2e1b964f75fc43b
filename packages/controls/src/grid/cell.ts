import type { MarkEvents, MarkInput, RowTarget } from '@imkit/frame';
import type { ReactNode } from 'react';

/** Where a cell is in a grid. Header rows come first. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** The content, appearance and actions of one grid cell. */
export interface Cell {
  readonly content: ReactNode;
  readonly role?: 'columnheader' | 'rowheader' | undefined;
  /** The full text, shown as a tooltip in case the cell is clipped. */
  readonly title?: string | undefined;
  /** The first and last column of a header cell that spans several. */
  readonly span?: readonly [first: number, last: number] | undefined;
  readonly isNumber?: boolean | undefined;
  readonly tone?: 'total' | 'muted' | undefined;
  /** The indentation of the content, in tree levels. */
  readonly indent?: number | undefined;
  readonly selected?: boolean | undefined;
  readonly sort?: 'ascending' | 'descending' | undefined;
  /** Called on a click, Enter or Space. */
  readonly activate?: ((input: MarkInput) => void) | undefined;
  /** Finds the data that the cell shows, for its tooltip. */
  readonly target?: (() => RowTarget) | undefined;
  /** The expansion state of a header that has children. */
  readonly branch?: { readonly expanded: boolean; readonly toggle: () => void } | undefined;
}

/** A grid's contents. `cellAt` is called only for the cells that are rendered. */
export interface GridModel {
  readonly headerRows: number;
  /** The number of rows, header rows included. */
  readonly rowCount: number;
  /** The minimum width of each column, in pixels. */
  readonly widths: readonly number[];
  /** Whether the first column stays in view. */
  readonly isFrozen: boolean;
  /** Renders the tooltip of a cell's `target`, in place of its `title`. */
  readonly renderTooltip?: MarkEvents['tooltip'];
  cellAt(position: Position): Cell;
}

/** The height of every row, in pixels. */
export const ROW_HEIGHT = 30;

const CHARACTER_WIDTH = 7.6;
const PADDING = 26;

/**
 * Estimates a column width from the length of its texts. Measuring would require rendering every
 * cell.
 */
export function estimateWidth(texts: readonly string[], extra = 0): number {
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 0);
  return Math.round(Math.min(Math.max(longest * CHARACTER_WIDTH + PADDING + extra, 64), 280));
}

/**
 * Whether a cell is a number that fits its width. Such a cell skips `overflow: clip`, which is slow
 * to paint.
 */
export function fitsWithoutClipping({ content, isNumber }: Cell, width: number): boolean {
  const text = content ?? '';
  return (
    isNumber === true &&
    typeof text === 'string' &&
    text.length * CHARACTER_WIDTH + PADDING < width + 1
  );
}
