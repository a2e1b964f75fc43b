import { uniqueIdentifiers } from '@imkit/sql';
import { namesOf, type StoreSchema } from '../schema/schema';

/**
 * The table and column names of a store. They are saved in the file, so the naming rules can
 * change.
 */
export interface TableLayout {
  readonly table: string;
  /** The column name of each field. */
  readonly columns: Readonly<Record<string, string>>;
  /** The column of each index. A composite index is on a hidden column that combines its fields. */
  readonly indexes: readonly { readonly fields: readonly string[]; readonly column: string }[];
}

/** A store and its layout, as the catalog lists them. */
export interface StoredStore {
  readonly store: StoreSchema;
  readonly layout: TableLayout;
}

/** The hidden column that identifies the transaction that added a row. */
export const ADDED_BY = 'imkit_added_by';
/** The column of a temporary table that holds a row's position in the input, or its row id. */
export const POSITION = 'imkit_position';
/** The column of a temporary table that numbers its rows for paging. */
export const ROW_NUMBER = 'imkit_line';

/**
 * Chooses a store's table and column names. It keeps the user's names where DuckDB allows, since
 * SQL measures refer to them.
 */
export function chooseLayout(store: StoreSchema, otherTables: readonly string[]): TableLayout {
  const hidden = store.indexes.map((_, position) => `imkit_index_${position}`);
  const reserved = ['rowid', ADDED_BY, POSITION, ROW_NUMBER, ...hidden];
  const names = uniqueIdentifiers([...reserved, ...namesOf(store.fields)]).slice(reserved.length);
  const columns = Object.fromEntries(store.fields.map(({ name }, i) => [name, names[i]!]));
  return {
    table: uniqueIdentifiers([...otherTables, store.name]).at(-1)!,
    columns,
    indexes: store.indexes.map(({ fields }, position) => ({
      fields,
      column: fields.length > 1 ? hidden[position]! : columns[fields[0]!]!,
    })),
  };
}
