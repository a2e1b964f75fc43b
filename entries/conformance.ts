export {
  describeProvider,
  type ColumnType,
  type HeldTables,
  type HoldTables,
  type SuiteOptions,
  type TestRunner,
  type TestTable,
} from '@imkit/conformance';
