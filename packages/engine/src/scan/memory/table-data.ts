import type { TableData } from '../../language/table-data';
import type { TableSchema } from '../provider';
import type { VirtualTable } from '../scan';
import { CodedTable, isColumnTable } from './column-table';
import { RowTable } from './row-table';
import type { Table } from './table';

/** A table that knows its own columns. */
export type DataTable = Table & { readonly schema: TableSchema };

/** Whether something is rows or typed columns. */
export function isTableData(input: unknown): input is TableData {
  return Array.isArray(input) || isColumnTable(input);
}

/** A user's data as a table. */
export function tableOf(name: string, data: TableData): DataTable {
  return isColumnTable(data) ? new CodedTable(name, data) : new RowTable(name, data);
}

/** Converts a table to a virtual table, which a scan can embed. */
export function toVirtual(table: DataTable): VirtualTable {
  const columns = table.schema.columns.map(({ name, type }) => ({
    name,
    type,
    values: table.column(name, type).toArray(),
  }));
  return { kind: 'values', columns };
}
