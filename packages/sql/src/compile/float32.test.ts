import { shortestDecimal } from '@imkit/engine';
import { expect, it } from 'vitest';
import { checkFloats, floatRows } from '../../test/float32';
import { openDatabase, rowsOf } from '../../test/open-database';
import { usePostgres } from '../../test/open-postgres';

const postgres = usePostgres();
const openDuckDB = async (setup: string) => (await openDatabase(setup)).provider;
const DATABASES = [
  ['DuckDB', openDuckDB],
  ['PostgreSQL', postgres.fill],
] as const;

it.each(DATABASES)('reads 32-bit floats as their shortest decimals on %s', async (_, fill) => {
  const rows = floatRows("CAST('NaN' AS FLOAT4)");
  await checkFloats(
    await fill(`CREATE TABLE t (x FLOAT4, y FLOAT8); INSERT INTO t VALUES ${rows}`),
  );
});

it.each(DATABASES)('reads a list of 32-bit floats in the same way on %s', async (_, fill) => {
  const provider = await fill('CREATE TABLE t AS SELECT CAST(ARRAY[0.7, 1e-7] AS FLOAT4[]) AS x');
  expect(await rowsOf(provider, { groupBy: 'x' })).toEqual([[[0.7, 1e-7]]]);
});

it.each(DATABASES)('finds the same decimals on %s as in a file', async (_, fill) => {
  const provider = await fill(`
    CREATE TABLE t AS SELECT x, CAST(x AS FLOAT8) AS exact FROM (
      SELECT CAST(sin(i) * power(10, i % 50 - 25) AS FLOAT4) AS x FROM generate_series(1, 5000) AS s (i)
    ) AS floats`);
  const rows = await rowsOf(provider, { groupBy: ['x', 'exact'] });
  expect(rows.length).toBeGreaterThan(4900);
  expect(rows.filter(([x, exact]) => x !== shortestDecimal(Number(exact)))).toEqual([]);
});
