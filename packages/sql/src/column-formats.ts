import { isColumnTable, type TableColumn, type TableData, type TableSchema } from '@imkit/engine';

/** Keeps the display formats of loaded tables' columns, which a database cannot store. */
export class ColumnFormats {
  readonly #tables = new Map<string, Map<string, TableColumn['format']>>();

  /** Records a table's formats, replacing any that were recorded under its name. */
  set(table: string, data: TableData): void {
    const columns = isColumnTable(data) ? data.columns : [];
    this.#tables.set(table, new Map(columns.map(({ name, format }) => [name, format])));
  }

  delete(table: string): void {
    this.#tables.delete(table);
  }

  /** Adds the recorded formats to the schema that the database reports. */
  addTo(table: string, schema: TableSchema): TableSchema {
    const columns = schema.columns.map((column) => {
      const format = this.#tables.get(table)?.get(column.name);
      return format ? { ...column, format } : column;
    });
    return { ...schema, columns };
  }
}
