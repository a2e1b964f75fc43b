export type { TestRunner } from './runner';
export { describeProvider, type SuiteOptions } from './suite';
export {
  column,
  table,
  type ColumnType,
  type HeldTables,
  type HoldTables,
  type TestTable,
} from './table';
