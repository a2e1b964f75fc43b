import { DuckDBInstance } from '@duckdb/node-api';
import { createEngine, type Value } from '@imkit/engine';
import fc from 'fast-check';
import { afterEach, describe, expect, it, onTestFinished } from 'vitest';
import { rowValues, roughly } from '../../src/result-rows';
import { setRunner } from '../../src/runner';
import { PROVIDERS } from '../providers';
import { report, sales, toQuery } from './report';
import { toSql } from './report-sql';

setRunner({ afterEach, describe, expect, it });

const { SEED = 20_240_229, RUNS = 8 } = process.env;

it('answers random reports on every provider as independent SQL does', async () => {
  const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
  const connection = await instance.connect();
  onTestFinished(() => {
    connection.closeSync();
    instance.closeSync();
  });
  const read = async (sql: string) => (await connection.runAndReadAll(sql)).getRows() as Value[][];
  const reports = fc.array(report, { minLength: 1, maxLength: 20, size: 'max' });

  await fc.assert(
    fc.asyncProperty(sales, reports, async (t, reports) => {
      await connection.run(
        'CREATE OR REPLACE TABLE t (item TEXT, shop TEXT, sold DATE, buyer INT, v INT)',
      );
      const tuples = t.rows.map(() => '(?, ?, ?, ?, ?)');
      if (tuples.length > 0) await connection.run(`INSERT INTO t VALUES ${tuples}`, t.rows.flat());
      const expected = [];
      for (const { setUp, rows, truncated } of reports.map(toSql)) {
        await connection.run(setUp);
        expected.push([roughly(await read(rows)), (await read(truncated))[0]![0]]);
      }

      for (const [name, hold] of Object.entries(PROVIDERS)) {
        const { provider, close } = await hold({ t });
        const engine = createEngine({ sources: { t: { provider } } });
        try {
          for (const [i, each] of reports.entries()) {
            const result = await engine.query(toQuery(each));
            expect(
              [rowValues(result), result.truncated],
              `${name}: ${JSON.stringify(each)}`,
            ).toEqual(expected[i]);
          }
        } finally {
          engine.dispose();
          await close();
        }
      }
    }),
    { seed: Number(SEED), numRuns: Number(RUNS), endOnFailure: true },
  );
}, 180_000);
