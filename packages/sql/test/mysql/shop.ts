import { createEngine, type Query, type SourceOptions } from '@imkit/engine';
import mysql from 'mysql2/promise';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startMariaDB, type MariaDBServer } from '../../../../scripts/services/mariadb';
import { mysqlProvider, type MysqlProviderOptions } from '../../src';

/** Runs a server for a test file, whose database `setup` fills. */
export function useShop(setup: string) {
  let server: MariaDBServer;
  let owner: mysql.Connection;
  beforeAll(async () => {
    server = await startMariaDB();
    owner = await mysql.createConnection({ uri: server.url, multipleStatements: true });
    await owner.query(`SET time_zone = '+00:00', sql_mode = ''; ${setup}`);
  });
  afterAll(async () => {
    await owner?.end();
    await server?.remove();
  });

  /** Opens a provider until the end of the test. */
  async function open(options: MysqlProviderOptions = { url: server.url }) {
    const provider = await mysqlProvider(options);
    onTestFinished(() => provider.close());
    return provider;
  }

  return {
    open,
    url: () => server.url,
    /** Runs SQL as the owner of the database. */
    sql: async (text: string) => (await owner.query<mysql.RowDataPacket[]>(text))[0],
    /** Opens a table as a source. `rows` gives each row of a query as an array. */
    async source(table: string, options: Partial<SourceOptions> = {}) {
      const engine = createEngine({ sources: { [table]: { provider: await open(), ...options } } });
      onTestFinished(() => engine.dispose());
      const inFull = (query: Omit<Query, 'source'>): Query => ({ source: table, ...query });
      return {
        rows: async (query: Omit<Query, 'source'>) =>
          (await engine.query(inFull(query))).rows.map((row) => Object.values(row)),
        explain: (query: Omit<Query, 'source'>) =>
          engine.explain(inFull({ ...query, cache: 'bypass' })),
      };
    },
  };
}
