import { uniqueIdentifiers } from '@imkit/sql';
import { namesOf, type StoreSchema } from '../schema/schema';

/** The names under which a store is kept. The file records them, so that no rule for them is fixed. */
export interface Layout {
  readonly table: string;
  /** The columns by field. */
  readonly columns: Readonly<Record<string, string>>;
  /** The column that each index is on. That of a composite one holds its fields combined. */
  readonly indexes: readonly { readonly fields: readonly string[]; readonly column: string }[];
}

/** A store and its layout, as the catalog lists them. */
export interface StoredStore {
  readonly store: StoreSchema;
  readonly layout: Layout;
}

/** The column that tells which transaction added a row. */
export const ADDED_BY = 'imkit_added_by';
/** The columns of temporary tables that tell where a row came from, and when to read it. */
export const [POSITION, LINE] = ['imkit_position', 'imkit_line'];

/** Keeps users' names where DuckDB can, since measures written in SQL use them. */
export function layOut(store: StoreSchema, otherTables: readonly string[]): Layout {
  const hidden = store.indexes.map((_, position) => `imkit_index_${position}`);
  const reserved = ['rowid', ADDED_BY, POSITION, LINE, ...hidden];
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
