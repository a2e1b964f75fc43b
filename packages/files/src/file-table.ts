import type { ColumnTable } from '@imkit/engine';

/** A line of the file that has content but is not a row of the table. */
export interface SkippedRow {
  /** The line number, counted from 1. In a workbook, the row number. */
  readonly line: number;
  readonly reason: 'title' | 'units' | 'comment' | 'total' | 'ragged' | 'unreadable';
}

/** A file's typed columns. It can be used directly as a source. */
export interface FileTable extends ColumnTable {
  /** The lines that were left out, such as titles and totals, each with the reason. */
  readonly skipped: readonly SkippedRow[];
}
