import type { FieldType, Provider, Value } from '@imkit/engine';

/** The type of a column of a `TestTable`. A `decimal` has two digits after the point. */
export type ColumnType = FieldType | 'decimal';

/**
 * A table that a test loads into the provider. Each row has one value for each column. Times are
 * ISO text, integers past 2^53 are strings of digits, and vectors are JSON text. A `number` may
 * also be text such as `NaN` or `Infinity`.
 */
export interface TestTable {
  readonly columns: readonly {
    readonly name: string;
    readonly type: ColumnType;
    /** Set, in the `lists` topic only, on a `string` column whose values are JSON arrays of texts. */
    readonly list?: boolean | undefined;
  }[];
  readonly rows: readonly (readonly Value[])[];
}

/**
 * The result of `HoldTables`: the provider under test, and a `close` that releases its tables and
 * connections. The suite calls `close` after each test.
 */
export interface HeldTables {
  readonly provider: Provider;
  close(): Promise<void>;
}

/**
 * Loads tables, by name, into the database under test and returns a provider that reads them. A
 * test may load two sets with the same names at once, so give each call its own database or schema.
 */
export type HoldTables = (tables: Readonly<Record<string, TestTable>>) => Promise<HeldTables>;

/** Builds a table from its column types, by name, and its rows. */
export function table(types: Readonly<Record<string, ColumnType>>, ...rows: Value[][]): TestTable {
  return { columns: Object.entries(types).map(([name, type]) => ({ name, type })), rows };
}

/** Builds a table with a single column, named `x`. */
export function column(type: ColumnType, ...values: Value[]): TestTable {
  return table({ x: type }, ...values.map((value) => [value]));
}
