import { createDatastore } from '@imkit/datastore';
import { createEngine, ImkitError, type Provider } from '@imkit/engine';
import { expect, it, onTestFinished, vi } from 'vitest';
import { amountsAbove, batchAbove } from '../../test/batches';
import { follow } from '../../test/changes';
import { BY_TENANT, COUNT_ORDERS, gated } from '../../test/gate';
import { listen } from '../../test/listen';
import { clientOf, shopEngine } from '../../test/shop';
import { createHandler, type Handler } from '../create-handler';
import { toNodeListener } from '../http/node-listener';
import type { ScanEvent } from './scan-event';

const get = (handler: Handler, path = '/health') =>
  handler(new Request(`http://127.0.0.1/api${path}`));

it('ends streams and refuses requests at once, and closes after the running scans', async () => {
  const gate = gated(false);
  const handler = createHandler({ engine: shopEngine(gate.provider), ...BY_TENANT });
  const stream = await follow((init) => handler(new Request('http://127.0.0.1/', init)), 'A');
  const client = clientOf(handler, 'A');
  await client.describe('orders');
  gate.shut();
  gate.calls.length = 0;
  const results = client.scanBatch!([{ scan: amountsAbove(4) }, { scan: amountsAbove(0) }]);
  await vi.waitUntil(() => gate.calls.length === 2);

  const onClosed = vi.fn();
  const closed = handler.close().then(onClosed);
  await stream.ended;
  await expect(client.scan(COUNT_ORDERS)).rejects.toMatchObject({ code: 'UNREACHABLE' });
  expect((await get(handler)).status).toBe(503);
  expect(onClosed).not.toHaveBeenCalled();
  gate.open();
  await closed;
  expect((await Promise.all(results)).map(({ columns }) => columns)).toEqual([[[6]], [[4, 6]]]);
});

it('ends the connection of each request that it answers while closing', async () => {
  const gate = gated();
  const handler = createHandler({ engine: shopEngine(gate.provider), public: true });
  const server = await listen(toNodeListener(handler));
  onTestFinished(server.close);
  const body = JSON.stringify({ version: 1, kind: 'scan', scan: COUNT_ORDERS });
  const running = fetch(server.url, { method: 'POST', body });
  await vi.waitUntil(() => gate.calls.length > 0);
  void handler.close();
  gate.open();
  const responses = [await running, await fetch(`${server.url}/health`)];
  expect(responses.map(({ status, headers }) => [status, headers.get('connection')])).toEqual([
    [200, 'close'],
    [503, 'close'],
  ]);
});

it('checks a provider once for many health requests, and tells only onError why it is down', async () => {
  const failure = new ImkitError('UNREACHABLE', 'db.internal refused the password');
  const scan = vi.fn<Provider['scan']>().mockRejectedValueOnce(failure);
  scan.mockResolvedValue({ rowCount: 0, columns: [[]] });
  const onError = vi.fn();
  const handler = createHandler({
    engine: shopEngine({ ...gated().provider, scan }),
    ...BY_TENANT,
    onError,
  });
  const responses = await Promise.all(Array.from({ length: 20 }, () => get(handler)));
  expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([503]));
  expect(await responses[0]!.json()).toEqual({ status: 'unavailable' });
  expect(scan).toHaveBeenCalledOnce();
  expect(onError.mock.calls).toEqual([[failure, expect.any(Request)]]);
  await vi.waitUntil(async () => (await get(handler)).ok, 10_000);
  expect(scan).toHaveBeenCalledTimes(2);
});

it('reaches a datastore for its health, and leaves a store named health to the REST API', async () => {
  const datastore = await createDatastore({ stores: { health: { fields: { id: 'int' } } } });
  onTestFinished(() => datastore.close());
  const engine = createEngine({ sources: { health: { provider: datastore } } });
  const options = { engine, datastore, authenticate: () => null, onError: vi.fn() };
  expect(await (await get(createHandler(options))).json()).toEqual({ status: 'ok' });
  expect((await get(createHandler(options), '/datastore/branches/health')).status).toBe(401);
  await datastore.close();
  expect((await get(createHandler(options))).status).toBe(503);
});

it('reports each scan once, whether it is run, cached, refused or timed out', async () => {
  const gate = gated(false);
  const events: ScanEvent<string>[] = [];
  const handler = createHandler({
    engine: shopEngine(gate.provider),
    ...BY_TENANT,
    userKey: (tenant) => `tenant ${tenant}`,
    maxAge: 60_000,
    maxQueryMs: 1000,
    onScan: (event) => events.push(event),
  });
  const client = clientOf(handler, 'A');
  await client.scan(amountsAbove(0));
  await client.scan(amountsAbove(0));
  await expect(client.scan({ ...COUNT_ORDERS, table: 'nowhere' })).rejects.toThrow();
  gate.shut();
  await Promise.allSettled([client.scan(COUNT_ORDERS), client.scan(COUNT_ORDERS)]);
  await handler.close();
  expect(
    events.map((each) => [each.userKey, each.source, each.rows, each.cache, each.error?.code]),
  ).toEqual([
    ['tenant A', 'orders', 2, 'miss', undefined],
    ['tenant A', 'orders', 2, 'hit', undefined],
    ['tenant A', 'nowhere', undefined, 'none', 'UNKNOWN_TABLE'],
    ['tenant A', 'orders', undefined, 'miss', 'TIMEOUT'],
    ['tenant A', 'orders', undefined, 'shared', 'TIMEOUT'],
  ]);
  expect(events[3]!.durationMs).toBeGreaterThan(0);
});

it('answers a scan whose onScan throws', async () => {
  const [failure, onError] = [new Error('No collector.'), vi.fn()];
  const onScan = () => Promise.reject(failure);
  const handler = createHandler({ engine: shopEngine(), public: true, onScan, onError });
  expect((await clientOf(handler).scan(COUNT_ORDERS)).columns).toEqual([[3]]);
  await handler.close();
  expect(onError.mock.calls).toEqual([[failure, expect.any(Request)]]);
});

it("passes a database's own timeout on to the client, without its details", async () => {
  const failure = new ImkitError('TIMEOUT', 'db.internal cancelled SELECT secret');
  const scan = vi.fn<Provider['scan']>().mockRejectedValue(failure);
  const [onScan, onError] = [vi.fn(), vi.fn()];
  const engine = shopEngine({ ...gated().provider, scan });
  const handler = createHandler({ engine, public: true, onScan, onError });
  const client = clientOf(handler);
  await client.describe('orders');
  const results = [client.scan(COUNT_ORDERS), ...client.scanBatch!(batchAbove(0, 4))];
  const reason = { code: 'TIMEOUT', message: 'The query took too long. Add a filter.' };
  expect(await Promise.allSettled(results)).toMatchObject([{ reason }, { reason }, { reason }]);
  await handler.close();
  expect(onScan.mock.calls.map(([{ error }]) => error)).toEqual([failure, failure, failure]);
});
