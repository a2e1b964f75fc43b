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

/** Some rows as a CSV file with no header. */
interface Export {
  readonly path: string;
  /** Its columns as CREATE TABLE takes them, in the first or the second of `TYPES`' dialects. */
  columns(dialect: 0 | 1): string;
}

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const airports = `read_csv(${literal(files.airports)})`;

/** SQL for all the flights in their file, or as many as the environment's FLIGHTS says. */
export function flights(): string {
  const { FLIGHTS = '' } = process.env;
  if (!/^\d*$/.test(FLIGHTS)) throw new Error(`FLIGHTS is "${FLIGHTS}". Give a whole number.`);
  return `(FROM read_parquet(${literal(files.flights)}) LIMIT ${FLIGHTS || 'ALL'})`;
}

/** Creates the tables `flights` and `airports`, both or neither. It replaces none. */
export async function copyToPostgres(url: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query('BEGIN');
    for (const [table, rows] of Object.entries({ flights: flights(), airports })) {
      await exporting(`FROM ${rows}`, async (csv) => {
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

/** Creates the table `flights`, with its airports' columns, or nothing. It replaces no table. */
export async function copyToClickHouse(client: ClickHouseClient): Promise<void> {
  const columns = airportColumns.map((name) => `"${name.replace('.', '"."')}" AS "${name}"`);
  const joins = Object.entries(airportKeys).map(
    ([name, key]) => `JOIN ${airports} "${name}" ON "${name}".iata = ${key}`,
  );
  await exporting(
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

/** Has DuckDB write the rows of a query on the files, for the length of some work. */
async function exporting(sql: string, work: (csv: Export) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'imkit-flights-'));
  const path = join(folder, 'rows.csv');
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  try {
    const described = (await connection.runAndReadAll(`DESCRIBE ${sql}`))
      .getRows()
      .map((row) => row.map(String));
    await connection.run(`COPY (${sql}) TO ${literal(path)} (HEADER false)`);
    const columns: Export['columns'] = (dialect) =>
      described.map(([name, type = '']) => `"${name}" ${TYPES[type]![dialect]}`).join();
    await work({ path, columns });
  } finally {
    connection.closeSync();
    instance.closeSync();
    await rm(folder, { recursive: true });
  }
}
