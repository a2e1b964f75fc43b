import { isNumeric, type TableColumn } from '@imkit/engine';

/** A column as the database stores it, which decides what casts and checks reading it needs. */
export interface StoredColumn extends Pick<TableColumn, 'name' | 'type' | 'scale' | 'mayBeLocal'> {
  /** The column's name in the database, if that differs from the name that scans use. */
  readonly storedAs?: string | undefined;
  /** The database's name for the column's type. */
  readonly sqlType: string;
  /** Whether the column compares like its field type without a cast. A UUID column does not. */
  readonly native: boolean;
  /** Whether the column, or each item of a vector, is a 32-bit float. */
  readonly isFloat32?: boolean | undefined;
  /** The maximum number of digits of a decimal column. */
  readonly precision?: number | undefined;
  /** Whether a decimal or integer column can hold NaN, as PostgreSQL's NUMERIC can. */
  readonly mayBeNaN?: boolean | undefined;
  /** Whether a text column's collation treats only identical strings as equal. */
  readonly equalsExactly?: boolean | undefined;
  /** Whether a column that is read as text sorts as that text does by code point. */
  readonly sortsExactly?: boolean | undefined;
  /** Whether a number column holds decimals of any scale, as PostgreSQL's plain NUMERIC does. */
  readonly isUnscaledDecimal?: boolean | undefined;
  /** The qualified name of an enum or an extension's type, in which values are compared. */
  readonly customType?: string | undefined;
  /** The labels that an enum had when the table was described. */
  readonly labels?: readonly string[] | undefined;
  /** Whether no two rows are read as the same value, unless that is null. */
  readonly isUnique?: boolean | undefined;
  /** Whether the column is known to hold no null. */
  readonly isNotNull?: boolean | undefined;
  /** The name of a text column's collation, for a dialect that has to write it. */
  readonly collation?: string | undefined;
  /** Whether a boolean column can hold any integer, which a numeric field then reads as stored. */
  readonly holdsIntegers?: boolean | undefined;
  /** Whether an index may hold the column, for a database that needs help to sort by one. */
  readonly mayBeIndexed?: boolean | undefined;
  /** Whether that index has nulls before the least value, instead of after the greatest. */
  readonly sortsNullsLow?: boolean | undefined;
}

/** Describes an array column as a vector, if its items are numbers. `item` has the column's name. */
export function vectorColumn(sqlType: string, item: StoredColumn): StoredColumn | undefined {
  if (!isNumeric(item.type)) return undefined;
  return { name: item.name, sqlType, type: 'vector', native: false, isFloat32: item.isFloat32 };
}

/** Whether a column has the database's own type for UUIDs. */
export function holdsUuids({ sqlType }: StoredColumn): boolean {
  return sqlType.toLowerCase() === 'uuid';
}

/** A table or a view, as the database's catalog describes it. */
export interface StoredTable {
  /** The parts of its full name, such as a schema and a table. */
  readonly path: readonly string[];
  readonly columns: readonly StoredColumn[];
  /** A keyword that follows the table's alias, such as ClickHouse's FINAL. */
  readonly modifier?: string | undefined;
  /** Builds a SELECT to read instead of the table. It must return every row that the scan needs. */
  readonly select?: ((bind: (text: string) => string) => string) | undefined;
}

/** A stored column, with the qualified SQL name that refers to it. */
export interface ColumnReference extends StoredColumn {
  readonly sql: string;
}
