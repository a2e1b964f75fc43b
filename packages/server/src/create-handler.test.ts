import { count, ImkitError, memoryProvider, type Provider } from '@imkit/engine';
import { expect, it, vi } from 'vitest';
import { browserOf, shopEngine, TABLES } from '../test/shop';
import { createHandler } from './create-handler';

const scanning = (scan: Provider['scan']) => shopEngine({ ...memoryProvider(TABLES), scan });

it('loads without DuckDB, though it can serve a datastore', async () => {
  const load = vi.fn(() => ({}));
  vi.doMock('@duckdb/node-api', load);
  vi.resetModules();
  expect(await import('./index')).toHaveProperty('createHandler');
  expect(load).not.toHaveBeenCalled();
});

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
])('reports the cause of a failure only to onError (%#)', async (cause, code) => {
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
