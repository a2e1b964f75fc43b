import { ImkitError, quote } from '../error';
import type { TableColumn, TableSchema } from '../scan/provider';
import type { FieldType } from '../value/value';
import { Column } from './column';
import { commonType, isMissing, readCell, typeOfCell } from './read-cell';

/** Data in the page: an object for each row. */
export type Rows = readonly object[];

/** A user's rows as a table. A column is encoded when a scan first reads it. */
export class RowTable {
  readonly #name: string;
  readonly #rows: readonly Record<string, unknown>[];
  readonly #columns = new Map<string, Column>();
  #schema: TableSchema | undefined;

  constructor(name: string, rows: Rows) {
    const stray = rows.findIndex((row: unknown) => typeof row !== 'object' || row === null);
    if (stray >= 0) {
      const message = `Row ${stray} of ${quote(name)} is ${quote(rows[stray])}. Each row must be an object.`;
      throw new ImkitError('INVALID_SOURCE', message);
    }
    this.#name = name;
    this.#rows = [...rows] as Record<string, unknown>[];
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  /** The columns, with types taken from all of their values. */
  get schema(): TableSchema {
    return (this.#schema ??= { columns: inferColumns(this.#rows), open: this.rowCount === 0 });
  }

  column(name: string, type: FieldType): Column {
    const key = `${type} ${name}`;
    let column = this.#columns.get(key);
    if (!column) this.#columns.set(key, (column = this.#encode(name, type)));
    return column;
  }

  #encode(name: string, type: FieldType): Column {
    const inherited = name in Object.prototype;
    return Column.encode(type, this.rowCount, (index) => {
      const row = this.#rows[index]!;
      const cell = inherited && !Object.hasOwn(row, name) ? null : row[name];
      const value = readCell(cell, type);
      if (value !== undefined) return value;
      const message = `Row ${index} of ${quote(this.#name)} has ${quote(cell)} in ${quote(name)}, which is not of type ${type}. Correct the value or the field's type.`;
      throw new ImkitError('INVALID_VALUE', message);
    });
  }
}

function inferColumns(rows: readonly Record<string, unknown>[]): TableColumn[] {
  const types = new Map<string, FieldType | undefined>();
  for (const row of rows) {
    for (const name of Object.keys(row)) {
      const known = types.get(name);
      if (known === 'string') continue;
      const cell = row[name];
      const type = isMissing(cell) ? known : typeOfCell(cell);
      if (!known || type !== known) types.set(name, known && type ? commonType(known, type) : type);
    }
  }
  return Array.from(types, ([name, type]) =>
    type ? { name, type } : { name, type: 'string', untyped: true },
  );
}
