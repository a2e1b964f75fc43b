import type { ColumnTable } from '@imkit/engine';

/** A line of the file that has content but is not a row of the table. */
export interface SkippedRow {
  /** Counted from 1. In a workbook, the number of the row. */
  readonly line: number;
  readonly reason: 'title' | 'units' | 'comment' | 'total' | 'ragged' | 'unreadable';
}

/** A file's typed columns. It is a source as it stands. */
export interface FileTable extends ColumnTable {
  readonly skipped: readonly SkippedRow[];
}
