export {
  describeProvider,
  type ColumnType,
  type HeldTables,
  type HoldTables,
  type TestRunner,
  type TestTable,
} from '@imkit/conformance';
