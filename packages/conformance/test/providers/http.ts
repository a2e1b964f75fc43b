import { createEngine, httpProvider } from '@imkit/engine';
import { createHandler, toNodeListener } from '@imkit/server';
import { listen } from '../../../server/test/listen';
import type { HoldTables } from '../../src';
import { holdInDuckDB } from './duckdb';

/** DuckDB behind a real server, which has a source for each table. */
export const holdBehindHttp: HoldTables = async (tables) => {
  const database = await holdInDuckDB(tables);
  const { provider } = database;
  const sources = Object.fromEntries(Object.keys(tables).map((name) => [name, { provider }]));
  const handler = createHandler({ engine: createEngine({ sources }), public: true });
  const server = await listen(toNodeListener(handler));
  return {
    provider: httpProvider({ url: server.url }),
    close: () => server.close().then(database.close),
  };
};
