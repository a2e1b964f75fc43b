export { duckdbProvider, type DuckDBProvider, type DuckDBProviderOptions } from '@imkit/sql';
