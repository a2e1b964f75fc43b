import { createEngine, httpProvider } from '@imkit/engine';
import { createHandler } from '@imkit/server';
import type { Hold } from '../../src';
import { holdInDuckDB } from './duckdb';
import { listen } from './listen';

/** DuckDB behind a real server, which has a source for each table. */
export const holdBehindHttp: Hold = async (tables) => {
  const database = await holdInDuckDB(tables);
  const { provider } = database;
  const sources = Object.fromEntries(Object.keys(tables).map((name) => [name, { provider }]));
  const server = await listen(createHandler({ engine: createEngine({ sources }), public: true }));
  return {
    provider: httpProvider({ url: `${server.url}/api/imkit` }),
    close: () => server.close().then(database.close),
  };
};
