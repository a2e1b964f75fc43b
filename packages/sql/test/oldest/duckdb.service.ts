import { createRequire } from 'node:module';
import { version } from '@duckdb/node-api';
import * as vitest from 'vitest';
import { vi } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { describeProvider } from 'imkit/conformance';
import { loadDuckDB } from '../../../conformance/test/providers/duckdb';
import { duckdbProvider } from '../../src';
import { checkFloats, floatRows } from '../float32';
import { openDatabase, rowsOf } from '../open-database';

vi.mock('@duckdb/node-api', async () => {
  const { loadOldestDriver } = await import('../../../../scripts/services/oldest-drivers');
  return loadOldestDriver('@duckdb/node-api');
});

const { expect, it } = vitest;

it('runs on DuckDB 1.2.2', () => {
  expect(version()).toBe('v1.2.2');
});

it('reads lists of numbers and 32-bit floats', async () => {
  const lists = await openDatabase('CREATE TABLE t AS SELECT [0.7, 2]::FLOAT[] AS x, [1, 2] AS y');
  expect(await rowsOf(lists.provider, { groupBy: ['x', 'y'] })).toEqual([
    [
      [0.7, 2],
      [1, 2],
    ],
  ]);
  const floats = `CREATE TABLE t (x FLOAT, y DOUBLE); INSERT INTO t VALUES ${floatRows("'nan'")}`;
  await checkFloats((await openDatabase(floats)).provider);
});

describeProvider(
  'the oldest DuckDB',
  async (tables) => {
    const { instance, connection } = await loadDuckDB(tables);
    connection.closeSync();
    const provider = await duckdbProvider({ instance });
    return { provider, close: () => provider.close().then(() => instance.closeSync()) };
  },
  vitest,
);

it('has the lowest DuckDB-Wasm of the peer range installed, for the browser tests', () => {
  const installed = createRequire(import.meta.url)(
    '../../../../node_modules/@duckdb/duckdb-wasm/package.json',
  );
  expect(manifest.peerDependencies['@duckdb/duckdb-wasm']).toBe(`^${installed.version}`);
});
