import { ImkitError, quote } from '../../language/error';
import { timeText } from '../../language/time/parse-time';
import { isTime, type FieldType, type Value } from '../../language/value/value';
import { Column } from '../columns/column';
import { readCell } from '../columns/read-cell';

/** Gives the cells of a column, by its name and then by row. */
export type CellAccessor = (column: string) => (row: number) => unknown;

/** Cells as typed columns. A column is encoded when a scan first reads it. */
export class Table {
  readonly #name: string;
  readonly #cellsOf: CellAccessor;
  readonly #columns = new Map<string, Column>();

  constructor(
    name: string,
    readonly rowCount: number,
    cellsOf: CellAccessor,
  ) {
    this.#name = name;
    this.#cellsOf = cellsOf;
  }

  column(name: string, type: FieldType, timeZone = 'UTC'): Column {
    const key = `${type} ${timeZone} ${name}`;
    let column = this.#columns.get(key);
    if (!column) this.#columns.set(key, (column = this.encode(name, type, timeZone)));
    return column;
  }

  protected encode(name: string, type: FieldType, timeZone: string): Column {
    const cellAt = this.#cellsOf(name);
    return Column.encode(type, this.rowCount, (row) => {
      const cell = cellAt(row);
      const value = readCell(cell, type, timeZone);
      if (value !== undefined) return value;
      const message = `Row ${row} of ${quote(this.#name)} has ${quote(cell)} in ${quote(name)}, which is not of type ${type}. Correct the value or the field's type.`;
      throw new ImkitError('INVALID_VALUE', message);
    });
  }
}

/** Converts a stored value back to the form of a user's row, with times as text. */
export function cellOf(value: Value, type: FieldType): Value {
  return value !== null && isTime(type) ? timeText(Number(value), type) : value;
}
