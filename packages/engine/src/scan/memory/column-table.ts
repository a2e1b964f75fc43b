import { ImkitError, quote } from '../../language/error';
import type { ColumnTable } from '../../language/table-data';
import type { FieldType } from '../../language/value/value';
import { Column } from '../columns/column';
import { readCell } from '../columns/read-cell';
import type { TableSchema } from '../provider';
import { cellOf, Table } from './table';

/** Whether something is a table of typed columns. */
export function isColumnTable(input: unknown): input is ColumnTable {
  return typeof input === 'object' && input !== null && 'kind' in input && input.kind === 'columns';
}

/** Throws if a table's columns are malformed, as they are after a round trip through JSON. */
export function checkColumns(name: string, { columns, rowCount }: ColumnTable): void {
  const broken = columns.find(
    ({ codes, dictionary }) =>
      !ArrayBuffer.isView(codes) || codes.length !== rowCount || dictionary[0] !== null,
  );
  if (!broken) return;
  const message = `The column ${quote(broken.name)} of ${quote(name)} needs a typed array of ${rowCount} codes, and a dictionary that starts with null. Copy a table with structuredClone, not through JSON.`;
  throw new ImkitError('INVALID_SOURCE', message);
}

/** Typed columns as a table. It shares their arrays, unless one is read as another type. */
export class CodedTable extends Table {
  readonly schema: TableSchema;
  readonly #stored: ReadonlyMap<string, Column>;

  constructor(name: string, table: ColumnTable) {
    checkColumns(name, table);
    const stored = new Map(
      table.columns.map(({ name, type, dictionary, codes }) => [
        name,
        new Column(type, dictionary, codes),
      ]),
    );
    super(name, table.rowCount, (name) => {
      const column = stored.get(name);
      return (row) => column && cellOf(column.valueAt(row), column.type);
    });
    this.#stored = stored;
    this.schema = {
      columns: table.columns.map(({ dictionary, codes, ...column }) => column),
      open: table.columns.length === 0,
    };
  }

  protected override encode(name: string, type: FieldType, timeZone: string): Column {
    const stored = this.#stored.get(name);
    if (stored?.type === type) return stored;
    let failures = 0;
    const converted = stored?.map(type, (value) => {
      const read = readCell(cellOf(value, stored.type), type, timeZone);
      if (read === undefined) failures++;
      return read ?? null;
    });
    // The row-by-row fallback is slow, but its error names the row whose value does not fit.
    return converted && failures === 0 ? converted : super.encode(name, type, timeZone);
  }
}
