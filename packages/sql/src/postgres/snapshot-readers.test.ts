import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { usePostgres } from '../../test/open-postgres';
import { sumOf } from '../../test/scans';
import { postgresProvider } from './postgres-provider';

const { server, run, fill, busy } = usePostgres();
const SOON = { timeout: 15_000 };
const TABLES = `
  CREATE TABLE t AS SELECT 1 AS x;
  CREATE VIEW broken AS SELECT ('a' || x)::integer AS x FROM t;
  CREATE VIEW slow AS SELECT 1 AS x FROM pg_sleep(600)`;

it.each([1, 2, 3])(
  'keeps its snapshot through a commit, aborts and a failure, on a pool of %i',
  async (max) => {
    await fill(TABLES);
    const pool = new pg.Pool({ connectionString: server().url, application_name: 'imkit', max });
    const provider = await postgresProvider({ pool });
    onTestFinished(() => provider.close().then(() => pool.end()));
    const controller = new AbortController();
    const slow = { scan: sumOf('slow'), signal: controller.signal };
    const outcomes = Promise.allSettled(
      provider.scanBatch!([slow, slow, slow, { scan: sumOf('broken') }, { scan: sumOf('t') }]),
    );
    await expect.poll(busy, SOON).toEqual(Array(max).fill('PgSleep'));
    await run('UPDATE t SET x = 2');
    controller.abort();
    expect((await outcomes).slice(2)).toMatchObject([
      { reason: { name: 'AbortError' } },
      { reason: { code: 'PROVIDER_FAILED' } },
      { value: { columns: [[1]] } },
    ]);
    await expect.poll(busy, SOON).toEqual([]);
  },
);

it('mixes no commits across its connections under constant writes', async () => {
  const provider = await fill(TABLES);
  const writer = new pg.Client(server().url);
  await writer.connect();
  let isDone = false;
  const writing = (async () => {
    while (!isDone) await writer.query('UPDATE t SET x = x + 1');
  })();
  const batches = [];
  for (let i = 0; i < 20; i++) {
    batches.push(await Promise.all(provider.scanBatch!(Array(12).fill({ scan: sumOf('t') }))));
  }
  isDone = true;
  await writing.finally(() => writer.end());
  const sums = batches.map((results) => [...new Set(results.map(({ columns }) => columns[0]![0]))]);
  expect(sums.filter((each) => each.length > 1)).toEqual([]);
  expect(new Set(sums.flat()).size).toBeGreaterThan(1);
});
