import type { ReactNode } from 'react';

/** Where a cell is in a grid. Header rows come first. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** What a grid shows at one position, and what can be done there. */
export interface Cell {
  readonly content: ReactNode;
  readonly role?: 'columnheader' | 'rowheader' | undefined;
  /** The whole text, for a pointer that rests on a clipped cell. */
  readonly title?: string | undefined;
  /** The first and last column of a cell in a header row that covers several. */
  readonly span?: readonly [first: number, last: number] | undefined;
  readonly isNumber?: boolean | undefined;
  readonly tone?: 'total' | 'muted' | undefined;
  /** How many steps the content is indented. */
  readonly indent?: number | undefined;
  readonly selected?: boolean | undefined;
  readonly sort?: 'ascending' | 'descending' | undefined;
  /** Answers a click, Enter or Space. */
  readonly activate?: ((options: { additive: boolean }) => void) | undefined;
  /** Set on a header with others below it. */
  readonly branch?: { readonly expanded: boolean; readonly toggle: () => void } | undefined;
}

/** A grid's contents. It is asked only for the cells in view. */
export interface GridModel {
  readonly headerRows: number;
  /** The number of rows, header rows included. */
  readonly rowCount: number;
  /** The least width of each column, in pixels. */
  readonly widths: readonly number[];
  /** Whether the first column stays in view. */
  readonly isFrozen: boolean;
  cellAt(position: Position): Cell;
}

/** The height of every row, in pixels. */
export const ROW_HEIGHT = 30;

const CHARACTER = 7.6;
const PADDING = 26;

/** A width that suits some texts. It is an estimate, since measuring would need every cell drawn. */
export function widthFor(texts: readonly string[], extra = 0): number {
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 0);
  return Math.round(Math.min(Math.max(longest * CHARACTER + PADDING + extra, 64), 280));
}

/** Whether a cell is a number with room to spare. It needs no clip, which is slow to paint. */
export function fits({ content, isNumber }: Cell, width: number): boolean {
  const text = content ?? '';
  return (
    isNumber === true && typeof text === 'string' && text.length * CHARACTER + PADDING < width + 1
  );
}
