import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { tableToIPC } from '@uwdata/flechette';
import { files } from '../flights';
import { arrowOf } from './arrow';
import type { Format } from './contender';

const WRITERS: Record<Format, (path: string) => Promise<void>> = {
  parquet: async (path) => copyFileSync(files.flights, path),

  async arrow(path) {
    writeFileSync(path, tableToIPC(await arrowOf(readFileSync(files.flights)), {})!);
  },

  csv: (path) => inDuckDB(':memory:', `COPY flights TO '${path.replaceAll("'", "''")}'`),

  duckdb: (path) => inDuckDB(path, 'CHECKPOINT'),
};

/** Writes the five columns of the flights into a folder, as `flights.csv` and so on. */
export async function writeFiles(folder: string, formats: Iterable<Format>): Promise<void> {
  for (const format of new Set(formats)) await WRITERS[format](join(folder, `flights.${format}`));
}

async function inDuckDB(database: string, statement: string): Promise<void> {
  const instance = await DuckDBInstance.create(database);
  const connection = await instance.connect();
  await connection.run('CREATE TEMP TABLE given AS FROM read_parquet($1)', [files.flights]);
  await connection.run(`
    CREATE TYPE airport AS ENUM (SELECT origin FROM given UNION SELECT destination FROM given);
    CREATE TABLE flights AS
      SELECT date, delay::SMALLINT AS delay, distance::SMALLINT AS distance,
        origin::airport AS origin, destination::airport AS destination
      FROM given;
    ${statement}`);
  connection.closeSync();
  instance.closeSync();
}
