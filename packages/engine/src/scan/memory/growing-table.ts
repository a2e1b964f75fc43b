import type { Rows, TableColumn } from '../../language/table-data';
import type { FieldType } from '../../language/value/value';
import type { Column } from '../columns/column';
import { commonType } from '../columns/read-cell';
import type { TableSchema } from '../provider';
import { GrowingColumn } from './growing-column';
import { RowTable } from './row-table';
import { Table } from './table';
import type { DataTable } from './table-data';

/** A table and the rows that were appended to it. No row is encoded twice for a full scan. */
export class GrowingTable {
  schema: TableSchema;
  readonly #name: string;
  readonly #base: DataTable;
  readonly #added: object[] = [];
  readonly #columns = new Map<string, GrowingColumn>();

  constructor(name: string, base: DataTable) {
    this.#name = name;
    this.#base = base;
    this.schema = base.schema;
  }

  get rowCount(): number {
    return this.#base.rowCount + this.#added.length;
  }

  /** Adds rows, or none if one is invalid. `schema` becomes a new object only if they change it. */
  append(rows: Rows): void {
    const { columns } = new RowTable(this.#name, rows).schema;
    const known = new Map(this.schema.columns.map((column) => [column.name, column]));
    for (const column of columns)
      known.set(column.name, widen(known.get(column.name), column, rows));
    const merged = [...known.values()];
    if (this.schema.open || merged.some((column, i) => column !== this.schema.columns[i]))
      this.schema = { columns: merged, open: false };
    for (const row of rows) this.#added.push(row);
  }

  /** The appended rows from one position of the table up to another. */
  slice(start: number, end: number): DataTable {
    const offset = this.#base.rowCount;
    return new RowTable(this.#name, this.#added.slice(start - offset, end - offset));
  }

  /** The table as it is now. */
  snapshot(): DataTable {
    const { rowCount, schema } = this;
    return new Snapshot(this.#name, rowCount, schema, (name, type, timeZone) => {
      const key = `${type} ${timeZone} ${name}`;
      const column = this.#columns.get(key) ?? new GrowingColumn(type);
      if (column.length === 0) column.add(this.#base.column(name, type, timeZone));
      this.#columns.set(key, column);
      if (column.length < rowCount)
        column.add(this.slice(column.length, rowCount).column(name, type, timeZone));
      return column.snapshot(rowCount);
    });
  }
}

type Encoder = (name: string, type: FieldType, timeZone: string) => Column;

class Snapshot extends Table {
  readonly schema: TableSchema;
  readonly #encode: Encoder;

  constructor(name: string, rowCount: number, schema: TableSchema, encode: Encoder) {
    super(name, rowCount, () => () => null);
    this.schema = schema;
    this.#encode = encode;
  }

  protected override encode(name: string, type: FieldType, timeZone: string): Column {
    return this.#encode(name, type, timeZone);
  }
}

/** The column that holds both the old values and the new. It is `old` itself if that does. */
function widen(old: TableColumn | undefined, added: TableColumn, rows: Rows): TableColumn {
  if (!old) return added;
  if (added.untyped) return old;
  if (old.untyped) return { ...old, type: added.type, untyped: false };
  const type = commonType(old.type, added.type);
  const { name, scale } = old;
  const hasMoreDigits = (row: object): boolean => {
    const cell: unknown = Reflect.get(row, name);
    return Number.isFinite(cell) && Number(Number(cell).toFixed(scale)) !== cell;
  };
  const fits = type === old.type && (scale === undefined || !rows.some(hasMoreDigits));
  return fits ? old : { ...old, type, scale: undefined };
}
