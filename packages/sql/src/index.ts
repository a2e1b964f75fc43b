export {
  duckdbProvider,
  type DuckDBProvider,
  type DuckDBProviderOptions,
} from './duckdb/duckdb-provider';
export type { PostgresPool } from './postgres/pool';
export { postgresProvider, type PostgresProviderOptions } from './postgres/postgres-provider';
export type { RemoteProvider } from './remote/remote-provider';
export {
  duckdbWasmProvider,
  type DuckDBWasmProvider,
  type DuckDBWasmProviderOptions,
} from './duckdb-wasm/duckdb-wasm-provider';
export {
  clickhouseProvider,
  type ClickHouseProviderOptions,
} from './clickhouse/clickhouse-provider';
export type { ClickHouseClient } from './clickhouse/client';
export { mysqlProvider } from './mysql/mysql-provider';
export type { MysqlProviderOptions } from './mysql/options';
export type { MysqlPool } from './mysql/pool';
export { missingDriver } from './missing-driver';
export { cancel as cancelPostgres } from './postgres/cancel';
export { isQueryTimeout, translateError as translatePostgresError } from './postgres/errors';

// What the datastore builds on.
export { quoteName, uniqueIdentifiers } from './compile/quote-name';
export { compileScan } from './compile/statement';
export { ConnectionPool } from './duckdb/connection-pool';
export { storedColumn } from './duckdb/describe-table';
export { duckdbDialect } from './duckdb/dialect';
export { openConnections, type DuckDBConnections } from './duckdb/open-connections';
export { chunksOf, execute, interruptible, errorSummary } from './duckdb/run-statement';
export { destroyClient as destroyMysqlClient, fromCallback } from './mysql/client';
export { connectionError as mysqlConnectionError } from './mysql/errors';
export { createMarker, killMarked } from './mysql/kill';
export { ignore } from './ignore';
export { runBatch } from './run-batch';
export { sqlScanner, type SqlScanner } from './sql-provider';
export type { StoredTable } from './stored-table';
