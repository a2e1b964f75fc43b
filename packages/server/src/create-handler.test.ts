import { once } from 'node:events';
import { count, httpProvider, ImkitError, memoryProvider, type Provider } from '@imkit/engine';
import { expect, it, onTestFinished, vi } from 'vitest';
import { listen } from '../test/listen';
import { browserOf, shopEngine, TABLES } from '../test/shop';
import { createHandler } from './create-handler';

const scanning = (scan: Provider['scan']) => shopEngine({ ...memoryProvider(TABLES), scan });

it('exposes a source as one table, with its joined fields, labels and formats', async () => {
  const browser = browserOf(createHandler({ engine: shopEngine(), public: true }));
  const { rows, columns } = await browser.query({
    source: 'customers',
    groupBy: ['continent', 'countries.code'],
  });
  expect(rows.map(Object.values)).toEqual([
    ['America', 'US'],
    ['Europe', 'FR'],
  ]);
  expect(columns[0]!.label).toBe('Continent');
  expect((await browser.describe('orders')).fields.get('amount')).toMatchObject({
    type: 'integer',
    label: 'Amount',
    format: { style: 'currency', currency: 'EUR' },
  });
});

it.each([
  [new Error('SELECT failed at db:5432'), 'PROVIDER_FAILED'],
  [new ImkitError('INVALID_VALUE', 'SELECT failed at db:5432'), 'PROVIDER_FAILED'],
  [new ImkitError('UNREACHABLE', 'SELECT failed at db:5432'), 'UNREACHABLE'],
])('tells the cause of a failure to onError alone (%#)', async (cause, code) => {
  const onError = vi.fn();
  const handler = createHandler({
    engine: scanning(() => Promise.reject(cause)),
    public: true,
    onError,
  });
  const error = await browserOf(handler)
    .query({ source: 'orders', measures: { n: count() } })
    .catch((error) => error);
  expect(error).toMatchObject({ code, message: expect.not.stringMatching(/SELECT|5432/) });
  expect(onError).toHaveBeenCalledWith(cause, expect.any(Request));
});

it("stops the provider's scan when the client gives up, and reports no error", async () => {
  const client = new AbortController();
  let stopped = false;
  const engine = scanning(async (_, options) => {
    const aborted = once(options!.signal!, 'abort');
    client.abort();
    await aborted;
    stopped = true;
    throw options!.signal!.reason;
  });
  const onError = vi.fn();
  const server = await listen(createHandler({ engine, public: true, onError }));
  onTestFinished(server.close);
  const scan = httpProvider({ url: server.url }).scan(
    { table: 'orders', joins: [], where: [], groups: [], aggregates: [{ aggregation: 'count' }] },
    { signal: client.signal },
  );
  await expect(scan).rejects.toMatchObject({ name: 'AbortError' });
  await vi.waitUntil(() => stopped, 10_000);
  expect(onError).not.toHaveBeenCalled();
});

it('refuses a body past its limit, whether or not its length is announced', async () => {
  const handler = createHandler({ engine: shopEngine(), public: true, maxBodyBytes: 100 });
  const body = ' '.repeat(101);
  for (const headers of [{}, { 'content-length': '101' }]) {
    const response = await handler(
      new Request('http://127.0.0.1/', { method: 'POST', body, headers }),
    );
    expect(response.status).toBe(413);
    expect(await response.text()).toContain('larger than 100 bytes');
  }
});

it('takes only POST, and lets no cache keep an answer', async () => {
  const handler = createHandler({ engine: shopEngine(), public: true });
  const { status, headers } = await handler(new Request('http://127.0.0.1/'));
  expect([status, headers.get('allow'), headers.get('cache-control')]).toEqual([
    405,
    'POST',
    'no-store',
  ]);
});
