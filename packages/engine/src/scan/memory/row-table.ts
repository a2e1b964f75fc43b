import { ImkitError, quote } from '../../language/error';
import type { TableColumn, Rows } from '../../language/table-data';
import type { FieldType } from '../../language/value/value';
import { commonType, isMissing, typeOfCell } from '../columns/read-cell';
import type { TableSchema } from '../provider';
import { Table } from './table';

/** A user's rows as a table. */
export class RowTable extends Table {
  readonly #rows: readonly Record<string, unknown>[];
  #schema: TableSchema | undefined;

  constructor(name: string, given: Rows) {
    const invalidRow = given.findIndex((row: unknown) => typeof row !== 'object' || row === null);
    if (invalidRow >= 0) {
      const message = `Row ${invalidRow} of ${quote(name)} is ${quote(given[invalidRow])}. Each row must be an object.`;
      throw new ImkitError('INVALID_SOURCE', message);
    }
    const rows = [...given] as Record<string, unknown>[];
    super(name, rows.length, (column) =>
      column in Object.prototype
        ? (row) => (Object.hasOwn(rows[row]!, column) ? rows[row]![column] : null)
        : (row) => rows[row]![column],
    );
    this.#rows = rows;
  }

  /** The columns, with types inferred from all of their values. */
  get schema(): TableSchema {
    return (this.#schema ??= { columns: inferColumns(this.#rows), open: this.rowCount === 0 });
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
