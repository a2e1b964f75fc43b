import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ClickHouseClient } from '@clickhouse/client';
import { DuckDBInstance } from '@duckdb/node-api';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { airportColumns, airportKeys, files } from './flights';

/** PostgreSQL's and ClickHouse's names for the types in the files, by DuckDB's. */
const TYPES: Record<string, readonly [string, string]> = {
  VARCHAR: ['text', 'String'],
  BIGINT: ['integer', 'Int32'],
  DOUBLE: ['double precision', 'Float64'],
  TIMESTAMP: ['timestamp', "DateTime('UTC')"],
};

/** A query's rows, exported to a CSV file with no header. */
interface CsvExport {
  readonly path: string;
  /** The column definitions for CREATE TABLE: dialect 0 is PostgreSQL, and 1 is ClickHouse. */
  columns(dialect: 0 | 1): string;
}

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const airports = `read_csv(${literal(files.airports)})`;

/** A subquery that reads the flights file. The FLIGHTS environment variable limits its rows. */
export function flights(): string {
  const { FLIGHTS = '' } = process.env;
  if (!/^\d*$/.test(FLIGHTS)) throw new Error(`FLIGHTS is "${FLIGHTS}". Give a whole number.`);
  return `(FROM read_parquet(${literal(files.flights)}) LIMIT ${FLIGHTS || 'ALL'})`;
}

/** Creates the tables `flights` and `airports` in one transaction. Fails if either exists. */
export async function copyToPostgres(url: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query('BEGIN');
    for (const [table, rows] of Object.entries({ flights: flights(), airports })) {
      await withCsvExport(`FROM ${rows}`, async (csv) => {
        await client.query(`CREATE TABLE ${table} (${csv.columns(0)})`);
        await pipeline(
          createReadStream(csv.path),
          client.query(copyFrom(`COPY ${table} FROM STDIN (FORMAT csv, FREEZE)`)),
        );
      });
    }
    await client.query('ANALYZE flights, airports; COMMIT');
  } finally {
    await client.end();
  }
}

/**
 * Creates a denormalized table `flights`, and drops it if loading fails. Fails if it already
 * exists.
 */
export async function copyToClickHouse(client: ClickHouseClient): Promise<void> {
  const columns = airportColumns.map((name) => `"${name.replace('.', '"."')}" AS "${name}"`);
  const joins = Object.entries(airportKeys).map(
    ([name, key]) => `JOIN ${airports} "${name}" ON "${name}".iata = ${key}`,
  );
  await withCsvExport(
    `SELECT f.*, ${columns.join()} FROM ${flights()} f ${joins.join(' ')}`,
    async (csv) => {
      await client.command({
        query: `CREATE TABLE flights (${csv.columns(1)}) ENGINE = MergeTree ORDER BY date`,
      });
      try {
        const { stream } = await client.exec({
          query: 'INSERT INTO flights FORMAT CSV',
          values: createReadStream(csv.path, 'utf8'),
        });
        stream.resume();
      } catch (error) {
        await client.command({ query: 'DROP TABLE flights' });
        throw error;
      }
    },
  );
}

/** Exports a DuckDB query to a temporary CSV file, runs `work` on it, and deletes the file. */
async function withCsvExport(sql: string, work: (csv: CsvExport) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'imkit-flights-'));
  const path = join(folder, 'rows.csv');
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  try {
    const described = (await connection.runAndReadAll(`DESCRIBE ${sql}`))
      .getRows()
      .map((row) => row.map(String));
    await connection.run(`COPY (${sql}) TO ${literal(path)} (HEADER false)`);
    const columns: CsvExport['columns'] = (dialect) =>
      described.map(([name, type = '']) => `"${name}" ${TYPES[type]![dialect]}`).join();
    await work({ path, columns });
  } finally {
    connection.closeSync();
    instance.closeSync();
    await rm(folder, { recursive: true });
  }
}
