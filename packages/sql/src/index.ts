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
export { missingDriver } from './missing-driver';
export { cancel as cancelPostgres } from './postgres/cancel';
export { explainFailure as explainPostgresFailure } from './postgres/errors';
