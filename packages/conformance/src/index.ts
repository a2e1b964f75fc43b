export type { Runner } from './runner';
export { describeProvider } from './suite';
export { column, table, type ColumnType, type HeldTables, type Hold, type Table } from './table';
