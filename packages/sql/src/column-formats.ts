import { isColumnTable, type TableColumn, type TableData, type TableSchema } from '@imkit/engine';

/** Remembers the formats of loaded tables' columns, for which a database has no place. */
export class ColumnFormats {
  readonly #tables = new Map<string, Map<string, TableColumn['format']>>();

  /** Takes a table's formats, in place of any that its name had. */
  set(table: string, data: TableData): void {
    const columns = isColumnTable(data) ? data.columns : [];
    this.#tables.set(table, new Map(columns.map(({ name, format }) => [name, format])));
  }

  delete(table: string): void {
    this.#tables.delete(table);
  }

  /** What the database says of a table, with the formats put back. */
  addTo(table: string, schema: TableSchema): TableSchema {
    const columns = schema.columns.map((column) => {
      const format = this.#tables.get(table)?.get(column.name);
      return format ? { ...column, format } : column;
    });
    return { ...schema, columns };
  }
}
