import { DuckDBInstance } from '@duckdb/node-api';
import { expect, it, onTestFinished, vi } from 'vitest';
import { sumOf } from '../../test/scans';
import { duckdbProvider } from './duckdb-provider';

async function open(setup = '') {
  const instance = await DuckDBInstance.create();
  const writer = await instance.connect();
  await writer.run(`
    CREATE TABLE t AS SELECT 1 AS x;
    CREATE VIEW broken AS SELECT ('a' || x)::INTEGER AS x FROM t;
    CREATE VIEW slow AS SELECT (hash(range) % 2)::INTEGER AS x FROM range(1000000000000); ${setup}`);
  const provider = await duckdbProvider({ instance });
  onTestFinished(async () => {
    await provider.close();
    instance.closeSync();
  });
  return { provider, writer };
}

it('keeps its snapshot through a commit, an aborted statement and a failed one', async () => {
  const { provider, writer } = await open();
  const controller = new AbortController();
  const [first, slow, broken, last] = provider.scanBatch!(
    [
      { scan: sumOf('t') },
      { scan: sumOf('slow'), signal: controller.signal },
      { scan: sumOf('broken') },
      { scan: sumOf('t') },
    ],
    { concurrency: 1 },
  );
  const outcomes = Promise.allSettled([slow, broken, last]);
  expect((await first!).columns).toEqual([[1]]);
  await writer.run('UPDATE t SET x = 2');
  controller.abort();
  expect(await outcomes).toMatchObject([
    { reason: { name: 'AbortError' } },
    { reason: { code: 'PROVIDER_FAILED' } },
    { value: { columns: [[1]] } },
  ]);
});

it('answers a quick scan while a slow one of its batch runs', async () => {
  const { provider } = await open();
  const controller = new AbortController();
  const [slow, quick] = provider.scanBatch!([
    { scan: sumOf('slow'), signal: controller.signal },
    { scan: sumOf('t') },
  ]);
  expect((await quick!).columns).toEqual([[1]]);
  controller.abort();
  await expect(slow).rejects.toMatchObject({ name: 'AbortError' });
});

it('answers the rest of a batch after more failures than it has transactions', async () => {
  const { provider } = await open();
  const tables = [...Array<string>(8).fill('broken'), 't'];
  const outcomes = await Promise.allSettled(
    provider.scanBatch!(tables.map((table) => ({ scan: sumOf(table) }))),
  );
  expect(outcomes.at(-1)).toMatchObject({ value: { columns: [[1]], isLate: true } });
});

it.each([
  ['t', ''],
  ['other.t', "ATTACH ':memory:' AS other; CREATE TABLE other.t AS SELECT 1 AS x"],
])('mixes no commits to %s under constant writes', async (table, setup) => {
  const { provider, writer } = await open(setup);
  let isDone = false;
  const writing = (async () => {
    while (!isDone) await writer.run(`UPDATE ${table} SET x = x + 1`);
  })();
  const seen = new Set<unknown>();
  await vi
    .waitUntil(
      async () => {
        const results = await Promise.all(
          provider.scanBatch!(Array(5).fill({ scan: sumOf(table) })),
        );
        const sums = new Set(results.map(({ columns }) => columns[0]![0]));
        expect(sums.size).toBe(1);
        return seen.add([...sums][0]).size === 15;
      },
      { timeout: 20_000, interval: 1 },
    )
    .finally(() => (isDone = true));
  await writing;
});
