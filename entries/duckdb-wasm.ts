export {
  duckdbWasmProvider,
  type DuckDBWasmProvider,
  type DuckDBWasmProviderOptions,
} from '@imkit/sql';
