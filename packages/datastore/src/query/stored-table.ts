import { storedColumn, type StoredTable } from '@imkit/sql';
import { sqlType } from '../storage/sql-value';
import type { StoreTable } from '../storage/store-table';
import type { IndexLookup } from './index-lookup';

/** Describes a store's table to the compiler of scans, with any index lookup to read it through. */
export function storedTable(table: StoreTable, lookup?: IndexLookup): StoredTable {
  return {
    path: table.path,
    columns: table.store.fields.map((field) => ({
      ...storedColumn(field.name, sqlType(field)),
      storedAs: table.layout.columns[field.name],
    })),
    // OFFSET 0 stops the scan's other filters being pushed down, which would prevent an index scan.
    select: lookup && ((bind) => `FROM ${table.sql} WHERE ${lookup.sql(bind)} OFFSET 0`),
  };
}
