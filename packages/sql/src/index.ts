export {
  duckdbProvider,
  type DuckDBProvider,
  type DuckDBProviderOptions,
} from './duckdb/duckdb-provider';
