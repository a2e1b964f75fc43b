import { isTime, type FieldType } from '../../language/value/value';
import type { Column } from '../columns/column';
import { readCell } from '../columns/read-cell';
import type { VirtualTable } from '../scan';
import { cellOf, Table } from './table';

/** The typed values of a virtual table or of a subquery's result, as a table. */
export class ValueTable extends Table {
  readonly #types: ReadonlyMap<string, FieldType>;

  constructor(columns: VirtualTable['columns']) {
    const values = new Map(columns.map(({ name, values }) => [name, values]));
    const rowCount = columns[0]?.values.length ?? 0;
    super('a virtual table', rowCount, (name) => (row) => values.get(name)?.[row]);
    this.#types = new Map(columns.map(({ name, type }) => [name, type]));
  }

  protected override encode(name: string, type: FieldType, timeZone: string): Column {
    const stored = this.#types.get(name);
    if (timeZone === 'UTC' || !stored || !isTime(stored)) return super.encode(name, type, timeZone);
    // Times are held as numbers, so only the column's type says whether they are local.
    const times = this.column(name, stored);
    return times.map(type, (time) => readCell(cellOf(time, stored), type, timeZone) ?? null);
  }
}
