export {
  describeProvider,
  type ColumnType,
  type HeldTables,
  type Hold,
  type Runner,
  type Table,
} from '@imkit/conformance';
