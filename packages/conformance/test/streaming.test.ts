import { aggregate, createEngine, type Provider } from '@imkit/engine';
import { duckdbProvider } from '@imkit/sql';
import { expect, it, onTestFinished } from 'vitest';
import { loadDuckDB } from './providers/duckdb';

const total = aggregate(
  { start: () => 0, contribute: (sum, x) => sum + x, merge: (a, b) => a + b },
  'x',
);

/** An engine on the integers below 60,000 in DuckDB. `sizes` records the size of each raw batch. */
async function numbers(canStream: boolean) {
  const { instance, connection } = await loadDuckDB({});
  await connection.run('CREATE TABLE t AS SELECT range AS x, range % 2 AS odd FROM range(60000)');
  connection.closeSync();
  const database = await duckdbProvider({ instance });
  onTestFinished(() => database.close().then(() => instance.closeSync()));
  const sizes: number[] = [];
  const paging: Provider = {
    describe: (table) => database.describe(table),
    async scan(scan) {
      const result = await database.scan(scan);
      if (scan.raw) sizes.push(result.rowCount);
      return result;
    },
  };
  const streaming: Provider = {
    ...paging,
    async *stream(scan) {
      for await (const batch of database.stream!(scan)) {
        sizes.push(batch.rowCount);
        yield batch;
      }
    },
  };
  return {
    sizes,
    engine: createEngine({ sources: { t: { provider: canStream ? streaming : paging } } }),
  };
}

it.each([
  ['streams', true, 2048],
  ['pages through', false, 50_000],
])('%s the rows once for all totals, in bounded batches', async (_, canStream, most) => {
  const { engine, sizes } = await numbers(canStream);
  const { rows } = await engine.query({
    source: 't',
    groupBy: 'odd',
    measures: { total },
    rollup: true,
  });
  expect(rows.map((row) => row.total)).toEqual([30_000 * 59_999, 30_000 * 29_999, 30_000 ** 2]);
  expect(Math.max(...sizes)).toBe(most);
  expect(sizes.reduce((a, b) => a + b)).toBe(60_000);
});
