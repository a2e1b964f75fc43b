import { bindFilter, createEngine, filter, type FilterInput, type Scan } from '@imkit/engine';
import { expect, it } from 'vitest';
import { openDatabase } from '../../test/open-database';
import type { ResultCell } from '../database';
import { describeTable } from '../duckdb/describe-table';
import { duckdbDialect } from '../duckdb/dialect';
import { runStatement } from '../duckdb/run-statement';
import { compileScan } from './statement';

const TABLE = `
  CREATE TABLE t AS SELECT
    range::INTEGER AS i, range / 2 AS f, range::DECIMAL(9, 2) AS m, 'k' || range AS s,
    DATE '2024-01-01' + i AS d, d::TIMESTAMP AS dt, dt AT TIME ZONE 'UTC' AS ts
  FROM range(100)`;

const counting: Scan = {
  table: 't',
  joins: [],
  where: [],
  groups: [],
  aggregates: [{ aggregation: 'count' }],
};

async function compileFilter(input: FilterInput) {
  const { provider, connection } = await openDatabase(TABLE);
  const engine = createEngine({ sources: { t: { provider } } });
  const where = [bindFilter(input, await engine.describe('t'), engine.calendar)];
  const run = (sql: string, parameters: readonly string[] = []): Promise<ResultCell[][]> =>
    runStatement(connection, { sql, parameters });
  const tables = new Map([['t', await describeTable('t', run)]]);
  return { ...compileScan({ ...counting, where }, tables, duckdbDialect), run };
}

it('keeps values out of the SQL', async () => {
  const { sql, parameters } = await compileFilter(filter('s').in("it's", 'secret'));
  expect(parameters).toEqual(["it's", 'secret']);
  expect(sql).not.toMatch(/it'|secret/);
});

it.each([
  [filter('i').ge(50), 'i>=50'],
  [filter('f').ge(20.5), 'f>=20.5'],
  [filter('m').ge(50.25), 'm>=50.25'],
  [filter('s').in('k5'), "s='k5'"],
  [filter('d').ge('2024-02-01'), "d>='2024-02-01'"],
  [filter('dt').ge('2024-02-01'), "dt>='2024-02-01"],
  [filter('ts').ge('2024-02-01'), "ts>='2024-0"],
])('lets DuckDB apply %j to the bare column as it reads the table', async (input, pushed) => {
  const { sql, parameters, run } = await compileFilter(input);
  const [, [plan] = []] = await run(`EXPLAIN (FORMAT JSON) ${sql}`, parameters);
  expect(/"Filters": (.*)/.exec(String(plan))?.[1]).toContain(pushed);
});
