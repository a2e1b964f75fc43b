import assert from 'node:assert/strict';
import { DuckDBInstance, type DuckDBConnection } from '@duckdb/node-api';
import { duckdbProvider } from 'imkit/duckdb';
import { count, createEngine, growth, sum, type Query } from 'imkit/engine';
import { files } from '../flights';
import { race } from '../harness/race';
import type { Report } from '../harness/report';
import { median } from '../harness/timing';
import { scaling } from '../scaling';

const PIVOT = {
  source: 'flights',
  groupBy: ['origin', 'destination'],
  pivotBy: { field: 'date', granularity: 'MONTH' },
  measures: {
    flights: count(),
    miles: sum('distance'),
    growth: growth(count(), { using: 'date', offset: '-1 month' }),
  },
  rollup: true,
  cache: 'bypass',
} as const satisfies Query;

const SETS = 'ROLLUP (origin, destination), ROLLUP (month)';
const KEYS = 'origin, destination, month, GROUPING(origin, destination, month) AS level';
const FACTS = "(SELECT *, date_trunc('month', date::DATE) AS month FROM flights)";

/** Two SQL queries for the cells and their subtotals. The quicker one is the baseline. */
const CELLS = {
  'SQL, grouping sets on the rows': `SELECT ${KEYS}, count(*) AS flights, sum(distance) AS miles FROM ${FACTS} GROUP BY ${SETS}`,
  'SQL, grouping sets on the finest cells': `SELECT ${KEYS}, sum(n) AS flights, sum(m) AS miles
    FROM (SELECT origin, destination, month, count(*) AS n, sum(distance) AS m FROM ${FACTS} GROUP BY ALL) GROUP BY ${SETS}`,
};

/** Races a pivot with subtotals and growth against hand-written SQL, and checks that it scales. */
export async function run(): Promise<Report> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run('CREATE TABLE flights AS FROM read_parquet($1)', [files.flights]);
  const provider = await duckdbProvider({ instance });
  try {
    const engine = createEngine({ sources: { flights: { provider } } });
    const { scans, result } = await engine.explain(PIVOT);
    const bySql = Object.entries(CELLS).map(
      ([name, cells]) => [name, () => querySql(connection, cells)] as const,
    );
    const expected = result.rows.map(({ $totals, ...row }) => row);
    for (const [name, query] of bySql)
      assert.deepEqual(await query(), expected, `${name} differs.`);

    const timings = await race<string>(
      { ...Object.fromEntries(bySql), Engine: () => engine.query(PIVOT) },
      21,
    );
    const { Engine: own = [], ...hand } = timings;
    const byDay = { ...PIVOT, pivotBy: { field: 'date', granularity: 'DAY' } } as const;
    const linear = await scaling({ provider }, byDay, 1.5);
    return {
      title: `A pivot of ${result.rows.length.toLocaleString('en-US')} cells with subtotals and growth`,
      timings: { ...timings, ...linear.timings },
      targets: [
        { name: 'Scans', value: scans.length, atMost: 1 },
        {
          name: 'Engine / quickest SQL',
          value: median(own) / Math.min(...Object.values(hand).map(median)),
          atMost: 1.5,
        },
        linear.target,
      ],
    };
  } finally {
    await provider.close();
    instance.closeSync();
  }
}

async function querySql(connection: DuckDBConnection, cells: string): Promise<object[]> {
  const reader = await connection.runAndReadAll(`
    SELECT origin, destination, strftime(month, '%Y-%m-%dT00:00:00.000Z'), flights::DOUBLE, miles::DOUBLE,
      CASE WHEN lag(month) OVER line = month - INTERVAL 1 MONTH
        THEN (flights - lag(flights) OVER line) * 100 / lag(flights) OVER line END
    FROM (${cells})
    WINDOW line AS (PARTITION BY origin, destination, level ORDER BY month)
    ORDER BY origin NULLS FIRST, destination NULLS FIRST, month NULLS FIRST`);
  return reader.getRows().map(([origin, destination, date, flights, miles, growth]) => ({
    origin,
    destination,
    date,
    flights,
    miles,
    growth,
  }));
}
