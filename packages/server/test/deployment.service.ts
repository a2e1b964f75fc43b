import { readFileSync } from 'node:fs';
import { createEngine, httpProvider, type DataChange, type Provider } from '@imkit/engine';
import { postgresProvider } from '@imkit/sql';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startPostgres } from '../../../scripts/services/postgres';
import { startNginx, startPgBouncer } from '../../../scripts/services/proxies';
import { createHandler, toNodeListener } from '../src';
import { batchAbove, outcomesOf } from './batches';
import { follow } from './changes';
import { BY_TENANT, COUNT_ORDERS, gated } from './gate';
import { listen } from './listen';
import { clientOf, shopEngine } from './shop';

/** A handler on a port of its own, whose scans pass a gate. */
async function startHandler() {
  const gate = gated(false);
  const listeners = new Set<(change: DataChange) => void>();
  const subscribe: Provider['subscribe'] = (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  const handler = createHandler({
    engine: shopEngine({ ...gate.provider, subscribe }),
    ...BY_TENANT,
  });
  const server = await listen(toNodeListener(handler));
  onTestFinished(() => server.close());
  const commit = () =>
    listeners.forEach((listener) => listener({ tables: ['order_rows'], branch: 'main' }));
  return { gate, handler, server, commit };
}

it('streams batches and changes through the nginx of the docs, and outlives a handler', async () => {
  const both = [await startHandler(), await startHandler()] as const;
  const page = readFileSync(new URL('../../../docs/deployment.md', import.meta.url), 'utf8');
  const nginx = await startNginx((address) =>
    /```nginx\n(.*?)```/s
      .exec(page)![1]!
      .replace('listen 80;', `listen ${address};`)
      .replace(/:300([01])\b/g, (_, i: '0' | '1') => `:${both[i].server.port}`),
  );
  onTestFinished(() => nginx.remove());
  const url = `http://127.0.0.1:${nginx.port}/api/imkit`;
  const client = httpProvider({ url, headers: { authorization: 'A' } });
  await client.describe('orders');

  const stream = await follow((init) => fetch(url, init), 'A');
  for (const { commit } of both) commit();
  await vi.waitUntil(() => stream.received.length > 0, 10_000);
  expect(stream.received).toEqual(['main: orders']);

  for (const { gate } of both) {
    gate.shut();
    gate.calls.length = 0;
  }
  const results = client.scanBatch!(batchAbove(4, 0));
  const busy = await vi.waitUntil(() => both.find(({ gate }) => gate.calls.length === 2), 10_000);
  busy.gate.calls[0]!.pass();
  // The first answer arrives while the second scan is still running.
  expect((await results[0]!).columns).toEqual([[6]]);

  const closed = busy.handler.close();
  const other = both.find((each) => each !== busy)!;
  other.gate.open();
  for (let i = 0; i < 4; i++) expect((await client.scan(COUNT_ORDERS)).columns).toEqual([[2]]);
  expect((await fetch(`${url}/health`)).status).toBe(200);
  busy.gate.open();
  expect((await results[1]!).columns).toEqual([[4, 6]]);
  await Promise.all([closed, other.handler.close(), stream.ended]);
});

it('answers batches, bounds text and checks health through PgBouncer', async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.remove());
  const bouncer = await startPgBouncer(postgres.url);
  onTestFinished(() => bouncer.remove());
  const url = Object.assign(new URL(postgres.url), { port: bouncer.port }).href;
  const setup = new pg.Client(url);
  await setup.connect();
  await setup.query(`CREATE TABLE orders AS SELECT amount, repeat('x', amount * 100) AS note
    FROM unnest(ARRAY[4, 6, 20]) AS amount`);
  await setup.end();
  const provider = await postgresProvider({ url });
  onTestFinished(() => provider.close());
  const engine = createEngine({ sources: { orders: { provider } } });
  const options = { engine, public: true, maxResultBytes: 1500, onError: vi.fn() };
  const handler = createHandler(options);
  const client = clientOf(handler);
  await client.describe('orders');

  const groups = [{ kind: 'column', type: 'string', name: 'note' }] as const;
  const notes = { ...COUNT_ORDERS, groups, orderBy: [{ column: 0, desc: false }] };
  const batch = [...batchAbove(5, 6), { scan: { ...notes, limit: 2 } }, { scan: notes }];
  expect(await outcomesOf(client.scanBatch!(batch))).toEqual([
    [6, 20],
    [20],
    ['x'.repeat(400), 'x'.repeat(600)],
    'LIMIT_EXCEEDED',
  ]);
  const health = new Request('http://127.0.0.1/health');
  expect((await handler(health)).status).toBe(200);
  await bouncer.remove();
  await vi.waitUntil(async () => (await handler(health)).status === 503, 10_000);
});
