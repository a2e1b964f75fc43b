import type { Calendar, ResultColumn, Value } from '@imkit/engine';

/** A value of a result, with the column that gives its type and format. */
export interface ExportValue {
  readonly value: Value;
  readonly column: ResultColumn;
  /** What a file of plain text holds in place of the value. A pivot's headers have one. */
  readonly label?: string;
}

/** One cell of an export: a value with its column, or a plain one such as a heading. */
export type ExportCell = Value | ExportValue;

/** Some rows of an export. */
export type ExportRows = readonly (readonly ExportCell[])[];

/** What a visual hands to a format to be written. */
export interface ExportTable {
  readonly title: string;
  readonly headers: ExportRows;
  /** The rows under the headers, in order. Reading them throws if the export fails or is cancelled. */
  readonly batches: AsyncIterable<ExportRows> | Iterable<ExportRows>;
  readonly locale: string;
  readonly calendar: Calendar;
}

/** A written file. */
export interface ExportFile {
  readonly blob: Blob;
  /** Whether the format could not hold everything. If so, the file's name is marked as partial. */
  readonly truncated?: boolean;
}

/** A kind of file that visuals can be downloaded as. Give it to `ExportProvider`. */
export interface ExportFormat {
  /** The name in the menu, such as "Excel". */
  readonly name: string;
  /** The end of the file's name, without the dot. */
  readonly extension: string;
  readonly write: (table: ExportTable) => Promise<ExportFile>;
}

/** Whether a cell has a column. */
export function hasColumn(cell: ExportCell): cell is ExportValue {
  return typeof cell === 'object' && cell !== null;
}
