import type { MarkEvents, MarkInput, RowTarget } from '@imkit/frame';
import type { ReactNode } from 'react';

/** Where a cell is in a grid. Header rows come first. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A cell's background colour. `strength` runs from 0 to 1, the most that keeps text legible. */
export interface Tint {
  readonly color: string;
  readonly strength: number;
}

/** A data bar. Its start and length are fractions of the cell's width. */
export interface Bar {
  readonly start: number;
  readonly length: number;
  readonly color: string;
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
  /** Whether the column grows rather than cut the content. */
  readonly isWhole?: boolean | undefined;
  readonly tint?: Tint | undefined;
  readonly bar?: Bar | undefined;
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

/** The widths of one column, in pixels. */
export interface GridColumn {
  /** Identifies the column across results, and in a table's layout. */
  readonly key: string;
  /** The width that suits the content. */
  readonly width: number;
  readonly minWidth: number;
  /** The width that the app or the viewer has chosen. */
  readonly chosenWidth: number | undefined;
}

/** A grid's contents. `cellAt` is called only for the cells that are rendered. */
export interface GridModel {
  readonly headerRows: number;
  /** The number of rows, header rows included. */
  readonly rowCount: number;
  readonly columns: readonly GridColumn[];
  /** How many of the first columns stay in view. */
  readonly pinnedCount: number;
  /** Renders the tooltip of a cell's `target`, in place of its `title`. */
  readonly renderTooltip?: MarkEvents['tooltip'];
  cellAt(position: Position): Cell;
}

/** The height of every row, in pixels. */
export const ROW_HEIGHT = 30;

/** The space on each side of a cell's content, in pixels. */
export const CELL_PADDING = 10;

/** The least width of any column, which also bounds the number of cells in view. */
export const MIN_COLUMN_WIDTH = 56;

const CHARACTER_WIDTH = 7.6;
const PADDING = 2 * CELL_PADDING + 6;

/** Estimates the width of a cell for the longest text. Measuring would require rendering them all. */
export function textWidth(texts: readonly string[]): number {
  const longest = texts.reduce((most, text) => Math.max(most, lengthOf(text)), 0);
  return Math.round(longest * CHARACTER_WIDTH + PADDING);
}

/** The length of a text in Latin letters. A Chinese, Japanese or Korean character is wider. */
function lengthOf(text: string): number {
  return text.length + 0.75 * (text.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);
}

/** The width of a column of these texts, within the bounds that suit a table. */
export function estimateWidth(texts: readonly string[], extra = 0): number {
  return Math.min(Math.max(textWidth(texts) + extra, 64), 280);
}
