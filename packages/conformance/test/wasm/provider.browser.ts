import { count, createEngine, filter, sql, sum, type Scan } from '@imkit/engine';
import { readTable } from '@imkit/files';
import { createInteractionManager } from '@imkit/manager';
import { duckdbWasmProvider } from '@imkit/sql';
import { tableFromArrays } from '@uwdata/flechette';
import { expect, it, onTestFinished, vi } from 'vitest';
import { columnRef, scanWith } from '../../src/scan-builders';
import { FILES, sharedProvider } from './hold';
import threeRows from './three-rows.parquet?url';
import twoRows from './two-rows.parquet?url';

const counting = (table: string): Scan =>
  scanWith({ table, aggregates: [{ aggregation: 'count' }] });
const parquet = async (url: string) => readTable(await fetch(url), { name: 'd.parquet' });
const ENDLESS = 'CREATE VIEW endless AS FROM range(1000000000000000) WHERE range % 7 = 8';

/** A worker that reports each of its requests to the page, and blocks those to other origins. */
function watchedWorker() {
  const channel = new BroadcastChannel('requests');
  const requests: string[] = [];
  channel.onmessage = ({ data }) => requests.push(data);
  onTestFinished(() => channel.close());
  const script = `
    const channel = new BroadcastChannel('requests');
    const check = (url) => {
      channel.postMessage(String(url));
      if (new URL(url).origin !== origin) throw new Error('Another origin');
    };
    const { fetch: send } = self, { open } = XMLHttpRequest.prototype;
    self.fetch = (input, init) => (check(input.url ?? input), send(input, init));
    XMLHttpRequest.prototype.open = function (...call) { check(call[1]); open.apply(this, call); };
    importScripts(${JSON.stringify(new URL(FILES.worker, location.href))});
    navigator.locks.request('alive', () => new Promise(() => {}));`;
  return { requests, worker: URL.createObjectURL(new Blob([script], { type: 'text/javascript' })) };
}

it('groups a Parquet file by day in a zone with no outside request, and ends on close', async () => {
  const { requests, worker } = watchedWorker();
  const tables = { d: await parquet(twoRows) };
  const provider = await duckdbWasmProvider({ ...FILES, worker, tables });
  onTestFinished(provider.close);
  const engine = createEngine({ timeZone: 'America/New_York', sources: { d: { provider } } });
  const { rows } = await engine.query({
    source: 'd',
    groupBy: { field: 'at', granularity: 'DAY' },
    measures: { n: count() },
  });
  // The rows are a minute before the start and the end of the day that has 23 hours.
  expect(rows).toEqual([
    { at: '2024-03-09T05:00:00.000Z', n: 1 },
    { at: '2024-03-10T05:00:00.000Z', n: 1 },
  ]);
  await expect(provider.execute('SELECT to_json(1)')).rejects.toThrow('json extension');
  expect(requests).toEqual([new URL(FILES.wasm, location.href).href]);

  // The worker holds a lock for as long as it lives.
  const locks = async () => (await navigator.locks.query()).held!.map(({ name }) => name);
  expect(await locks()).toContain('alive');
  await provider.execute(ENDLESS);
  await provider.describe('endless');
  const running = provider.scan(counting('endless')).catch((error) => error.message);
  await provider.close();
  expect(await running).toContain('is closed');
  await expect(provider.scan(counting('d'))).rejects.toThrow('is closed');
  await vi.waitUntil(async () => !(await locks()).includes('alive'), 20_000);
});

it('refreshes a visual when another file takes the name of its table', async () => {
  const provider = await sharedProvider();
  onTestFinished(() => provider.dropTable('d'));
  const d = await provider.setTable('d', await parquet(twoRows));
  const engine = createEngine({ sources: { d } });
  const im = createInteractionManager({ engine });
  const visual = im.register({ id: 'n', query: { source: 'd', measures: { n: count() } } });
  await im.idle();
  expect(visual.getState().result?.rows).toEqual([{ n: 2 }]);
  engine.setSource('d', await provider.setTable('d', await parquet(threeRows)));
  await im.idle();
  expect(visual.getState().result?.rows).toEqual([{ n: 3 }]);
});

it('keeps the old table when a new one is refused, and takes columns with no rows', async () => {
  const provider = await sharedProvider();
  onTestFinished(() => provider.dropTable('d'));
  await provider.setTable('d', [{ a: 1 }, { a: 2 }]);
  for (const bad of [[], [{ a: 1, A: 2 }], [{ a: 10n ** 40n }], 'rows' as never]) {
    await expect(provider.setTable('d', bad)).rejects.toThrow('Cannot load the table "d"');
  }
  const arrow = tableFromArrays({ a: [1, 2, 3] }) as never;
  await expect(provider.setTable('d', arrow)).rejects.toThrow('what readTable resolves to');
  expect((await provider.scan(counting('d'))).columns).toEqual([[2]]);
  const a = { name: 'a', type: 'date', dictionary: [null], codes: new Uint8Array() } as const;
  await provider.setTable('d', { kind: 'columns', rowCount: 0, columns: [a] });
  expect((await provider.scan(counting('d'))).columns).toEqual([[0]]);
});

it('holds no table after one is loaded, read and dropped 20 times', async () => {
  const provider = await sharedProvider();
  await provider.execute('CREATE VIEW held AS FROM duckdb_tables()');
  onTestFinished(() => provider.execute('DROP VIEW held'));
  for (let i = 0; i < 20; i++) {
    await provider.setTable(`d${i}`, [{ i }]);
    expect((await provider.scan(counting('held'))).columns).toEqual([[1]]);
    await provider.dropTable(`d${i}`);
  }
  expect((await provider.scan(counting('held'))).columns).toEqual([[0]]);
  await expect(provider.scan(counting('d0'))).rejects.toMatchObject({ code: 'UNKNOWN_TABLE' });
});

it('cancels a scan that would never end, and answers the next', async () => {
  const provider = await sharedProvider();
  await provider.execute(`${ENDLESS}; CREATE VIEW few AS FROM range(3)`);
  onTestFinished(() => provider.execute('DROP VIEW endless; DROP VIEW few'));
  await provider.describe('endless');
  const running = provider.scan(counting('endless'), { signal: AbortSignal.timeout(300) });
  await expect(running).rejects.toMatchObject({ name: 'TimeoutError' });
  expect((await provider.scan(counting('few'))).columns).toEqual([[3]]);
});

it('loads and streams many rows in batches, and runs measures in SQL', async () => {
  const provider = await sharedProvider();
  onTestFinished(() => provider.dropTable('d'));
  const d = await provider.setTable(
    'd',
    Array.from({ length: 100_001 }, (_, i) => ({ i })),
  );
  const { rows } = await createEngine({ sources: { d } }).query({
    source: 'd',
    measures: { total: sum('i'), bits: sql('bit_or(i)') },
    filters: [filter('i').gt(-1)],
  });
  expect(rows).toEqual([{ total: 5_000_050_000, bits: 2 ** 17 - 1 }]);
  const sizes = [];
  const raw = scanWith({ table: 'd', groups: [columnRef('i', 'integer')], raw: true });
  for await (const { rowCount } of provider.stream!(raw)) sizes.push(rowCount);
  expect([Math.max(...sizes), sizes.reduce((a, b) => a + b)]).toEqual([2048, 100_001]);
});

it.each([
  [{ wasm: '/missing.wasm' }, 'Serve duckdb-eh.wasm there'],
  [{ worker: '/missing.js' }, 'serves duckdb-browser-eh.worker.js there'],
  [{ worker: '' }, 'as { wasm, worker }'],
])('says what to serve, given %j', async (wrong, advice) => {
  await expect(duckdbWasmProvider({ ...FILES, ...wrong })).rejects.toThrow(advice);
});
