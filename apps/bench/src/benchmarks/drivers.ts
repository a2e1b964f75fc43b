/* eslint-disable imkit/import-direction -- this measures the demo's data on the tests' servers */
import { DuckDBInstance } from '@duckdb/node-api';
import { clickhouseProvider } from 'imkit/clickhouse';
import { duckdbProvider } from 'imkit/duckdb';
import { createEngine, filter, type Query } from 'imkit/engine';
import { mysqlProvider } from 'imkit/mysql';
import { postgresProvider, type RemoteProvider } from 'imkit/postgres';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { installChdb, openChdb } from '../../../../scripts/services/chdb';
import { installMariaDB, startMariaDB } from '../../../../scripts/services/mariadb';
import { startPostgres } from '../../../../scripts/services/postgres';
import { copyToClickHouse, copyToPostgres, flights } from '../../../demo/server/copy-flights';
import { chartBy } from '../flights';
import { race } from '../harness/race';
import type { Report } from '../harness/report';
import { median } from '../harness/timing';

/** The flights in one database, through a provider and through its driver alone. */
interface LoadedDatabase {
  readonly provider: RemoteProvider;
  rowsOf(sql: string, parameters: string[]): Promise<unknown[]>;
  close(): Promise<void>;
}

const QUERIES: Record<string, Query> = {
  'by origin': chartBy('origin'),
  'by day, filtered': {
    ...chartBy({ field: 'date', granularity: 'DAY' }),
    filters: [filter('distance').ge(1000)],
  },
};

/** The slower a database is, the fewer rounds it has time for. */
const DATABASES: Record<string, [load: () => Promise<LoadedDatabase>, rounds: number]> = {
  DuckDB: [loadDuckDB, 40],
  PostgreSQL: [loadPostgres, 9],
  MariaDB: [loadMariaDB, 15],
  ClickHouse: [loadClickHouse, 25],
};

/** MariaDB reads rows slowly, so it gets a tenth of the flights. */
const MARIADB_FLIGHTS = 300_000;

/** A query through the engine against its own SQL through the bare driver, on each database. */
export async function run(): Promise<Report> {
  const timings: Record<string, number[]> = {};
  const targets = [];
  for (const [database, [load, rounds]] of Object.entries(DATABASES)) {
    const loaded = await load();
    try {
      for (const [title, query] of Object.entries(QUERIES)) {
        const name = `${database}, ${title}`;
        const { engine, driver } = await compare(loaded, query, rounds);
        Object.assign(timings, { [`${name}: engine`]: engine, [`${name}: driver`]: driver });
        targets.push({
          name: `${name}: engine / driver`,
          value: median(engine) / median(driver),
          atMost: 1.2,
        });
      }
    } finally {
      await loaded.provider.close();
      await loaded.close();
    }
  }
  return { title: 'The engine against bare drivers', timings, targets };
}

async function compare(
  loaded: LoadedDatabase,
  query: Query,
  rounds: number,
): Promise<Record<'engine' | 'driver', number[]>> {
  const engine = createEngine({ sources: { flights: { provider: loaded.provider } } });
  const fresh: Query = { ...query, cache: 'bypass' };
  const { scans, result } = await engine.explain(fresh);
  const { sql = '', parameters = [] } = scans[0]!;
  const driver = (): Promise<unknown[]> => loaded.rowsOf(sql, parameters.map(String));
  const again = await engine.explain(fresh);
  if (
    again.scans.map((scan) => scan.answeredBy).join() !== 'provider' ||
    (await driver()).length !== result.rows.length
  ) {
    throw new Error('The engine and the driver would not do the same work.');
  }
  return race({ engine: () => engine.query(fresh), driver }, rounds).finally(() =>
    engine.dispose(),
  );
}

async function loadDuckDB(): Promise<LoadedDatabase> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(`CREATE TABLE flights AS FROM ${flights()}`);
  return {
    provider: await duckdbProvider({ instance }),
    rowsOf: async (sql, parameters) => (await connection.runAndReadAll(sql, parameters)).getRows(),
    close() {
      connection.closeSync();
      instance.closeSync();
      return Promise.resolve();
    },
  };
}

async function loadPostgres(): Promise<LoadedDatabase> {
  // The provider turns JIT off for itself, and the driver should gain as much from that.
  const server = await startPostgres({ jit: 'off', shared_buffers: '512MB' });
  await copyToPostgres(server.url);
  const pool = new pg.Pool({ connectionString: server.url });
  return {
    provider: await postgresProvider({ pool }),
    rowsOf: async (sql, parameters) => (await pool.query<object>(sql, parameters)).rows,
    close: () => pool.end().then(() => server.remove()),
  };
}

async function loadMariaDB(): Promise<LoadedDatabase> {
  installMariaDB();
  const server = await startMariaDB();
  const pool = mysql.createPool(server.url);
  await pool.query(
    'CREATE TABLE flights (date DATETIME, delay INT, distance INT, origin VARCHAR(3), destination VARCHAR(3))',
  );
  const duckdb = await loadDuckDB();
  const rows = await duckdb.rowsOf(
    `SELECT date::TEXT, delay::INT, distance::INT, origin, destination FROM flights LIMIT ${MARIADB_FLIGHTS}`,
    [],
  );
  await duckdb.provider.close();
  await duckdb.close();
  for (let start = 0; start < rows.length; start += 10_000)
    await pool.query('INSERT INTO flights VALUES ?', [rows.slice(start, start + 10_000)]);
  return {
    provider: await mysqlProvider({ pool }),
    rowsOf: async (sql) => (await pool.query<mysql.RowDataPacket[]>(sql))[0],
    close: () => pool.end().then(() => server.remove()),
  };
}

async function loadClickHouse(): Promise<LoadedDatabase> {
  installChdb();
  const client = openChdb();
  await copyToClickHouse(client);
  return {
    provider: await clickhouseProvider({ client }),
    rowsOf: async (query) => (await client.query({ query, format: 'JSONEachRow' })).json(),
    close: () => client.close(),
  };
}
