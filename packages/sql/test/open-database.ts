import { DuckDBInstance } from '@duckdb/node-api';
import {
  createEngine,
  type EngineOptions,
  type Provider,
  type Query,
  type SourceOptions,
} from '@imkit/engine';
import { onTestFinished } from 'vitest';
import { duckdbProvider } from '../src';

/** A provider on a new database that `setup` fills, until the test ends. */
export async function openDatabase(setup: string) {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(setup);
  const provider = await duckdbProvider({ instance });
  onTestFinished(async () => {
    await provider.close();
    connection.closeSync();
    instance.closeSync();
  });
  return { provider, connection, instance };
}

/** The rows of a query on a provider's table `t`, each as an array. */
export async function rowsOf(
  provider: Provider,
  query: Omit<Query, 'source'>,
  { timeZone, ...source }: SourceOptions & Pick<EngineOptions, 'timeZone'> = {},
) {
  const engine = createEngine({ timeZone, sources: { t: { provider, ...source } } });
  const { rows } = await engine.query({ source: 't', ...query });
  return rows.map((row) => Object.values(row));
}
