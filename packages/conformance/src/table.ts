import type { FieldType, Provider, Value } from '@imkit/engine';

/** The type of a test's column. A `decimal` has two digits after the point. */
export type ColumnType = FieldType | 'decimal';

/**
 * Typed rows for a provider to hold. Times are ISO text, integers past 2^53 their digits, and
 * vectors JSON text.
 */
export interface TestTable {
  readonly columns: readonly { readonly name: string; readonly type: ColumnType }[];
  readonly rows: readonly (readonly Value[])[];
}

/** A provider under test, and how to free it. */
export interface HeldTables {
  readonly provider: Provider;
  close(): Promise<void>;
}

/** Makes a provider that holds these tables. It is all that the suite needs to know of one. */
export type HoldTables = (tables: Readonly<Record<string, TestTable>>) => Promise<HeldTables>;

/** A table, from the types of its columns and its rows. */
export function table(types: Readonly<Record<string, ColumnType>>, ...rows: Value[][]): TestTable {
  return { columns: Object.entries(types).map(([name, type]) => ({ name, type })), rows };
}

/** A table of one column, named `x`. */
export function column(type: ColumnType, ...values: Value[]): TestTable {
  return table({ x: type }, ...values.map((value) => [value]));
}
