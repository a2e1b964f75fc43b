import { count, createEngine, filter, httpProvider, median } from '@imkit/engine';
import { createInteractionManager } from '@imkit/manager';
import { expect, it, vi } from 'vitest';
import { BY_TENANT, COUNT_ORDERS, gated } from '../../test/gate';
import { browserOf, clientOf, shopEngine } from '../../test/shop';
import { createHandler, type Handler } from '../create-handler';

/** A public handler on the shop, which records the status of each answer. */
function limited(limits: object, provider = gated(false).provider) {
  const handler = createHandler({ engine: shopEngine(provider), public: true, ...limits });
  const statuses: number[] = [];
  const recording: Handler = async (request) => {
    const response = await handler(request);
    statuses.push(response.status);
    return response;
  };
  return { browser: browserOf(recording), statuses };
}

const orders = { source: 'orders', measures: { n: count() } };
const amounts = { ...orders, groupBy: 'amount' };
const breach = (code: string, text: string) => ({ code, message: expect.stringContaining(text) });

it('takes a filter of as many values as the limit, and no more', async () => {
  const { browser, statuses } = limited({ maxFilterValues: 2 });
  const among = (...values: number[]) =>
    browser.query({ ...orders, measures: { n: count().filter(filter('amount').in(...values)) } });
  expect((await among(4, 6)).rows).toEqual([{ n: 2 }]);
  await expect(among(4, 6, 20)).rejects.toMatchObject(breach('LIMIT_EXCEEDED', 'than 2 values'));
  expect(statuses.at(-1)).toBe(400);
});

it('refuses a request that nests past the limit', async () => {
  const { browser } = limited({ maxDepth: 4 });
  expect((await browser.query(orders)).rows).toEqual([{ n: 3 }]);
  const deeper = browser.query({ ...orders, filters: [filter('amount').gt(5)] });
  await expect(deeper).rejects.toMatchObject(breach('LIMIT_EXCEEDED', 'raise maxDepth'));
});

it('refuses a result of too many rows rather than cut it, and fetches one row too many', async () => {
  expect((await limited({ maxResultRows: 3 }).browser.query(amounts)).rows).toHaveLength(3);

  const { provider, calls } = gated(false);
  const { browser, statuses } = limited({ maxResultRows: 2 }, provider);
  for (const query of [amounts, { source: 'orders', select: ['amount'] }]) {
    await expect(browser.query(query)).rejects.toMatchObject(breach('LIMIT_EXCEEDED', '2 rows'));
    expect([statuses.at(-1), calls.at(-1)!.scan.limit]).toEqual([422, 3]);
  }
  expect(await browser.query({ ...amounts, limit: 1 })).toMatchObject({ truncated: true });
});

it('does without a tile that is too large, and does not ask for it again', async () => {
  const { browser, statuses } = limited({ maxResultRows: 2 });
  await browser.query(orders);
  await browser.prepare(orders, 'amount');
  await browser.prepare(orders, 'amount');
  const { rows } = await browser.query({ ...orders, filters: [filter('amount').in(20)] });
  expect(rows).toEqual([{ n: 1 }]);
  expect(statuses).toEqual([200, 200, 422, 200]);
});

it('stops a scan at the time limit, and is not asked for it again', async () => {
  const { provider, calls } = gated();
  const { browser, statuses } = limited({ maxQueryMs: 300 }, provider);
  await expect(browser.query(orders)).rejects.toMatchObject(breach('TIMEOUT', 'than 300 ms'));
  expect(statuses).toEqual([200, 422]);
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true]);
});

it('answers at the time limit even if the provider ignores the abort', async () => {
  const deaf = { ...gated().provider, scan: () => new Promise<never>(() => undefined) };
  const { browser } = limited({ maxQueryMs: 300 }, deaf);
  await expect(browser.query(orders)).rejects.toMatchObject({ code: 'TIMEOUT' });
});

it("refuses scans past one user's queue, and keeps no other user waiting", async () => {
  const gate = gated();
  const limits = { maxConcurrentScans: 1, maxQueuedScans: 1, shareScans: 'none' } as const;
  const handler = createHandler({ engine: shopEngine(gate.provider), ...BY_TENANT, ...limits });
  const post = (authorization: string, signal: AbortSignal | null = null) => {
    const body = JSON.stringify({ version: 1, kind: 'scan', scan: COUNT_ORDERS });
    const init = { method: 'POST', body, headers: { authorization }, signal };
    return handler(new Request('http://127.0.0.1/', init));
  };
  const running = post('A');
  await vi.waitUntil(() => gate.calls.length === 1);

  // Of two more, one waits and one is refused. The place of one that leaves is free again.
  const leaving = new AbortController();
  const left = [post('A', leaving.signal), post('A', leaving.signal)];
  const refused = await Promise.race(left);
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1']);
  leaving.abort();
  expect((await Promise.all(left)).map(({ status }) => status).sort()).toEqual([429, 499]);
  const staying = [post('A'), post('A')];
  await Promise.race(staying);

  const other = clientOf(handler, 'B').scan(COUNT_ORDERS);
  await vi.waitUntil(() => gate.calls.length === 2);
  gate.open();
  expect((await other).columns).toEqual([[1]]);
  const statuses = (await Promise.all([running, ...staying])).map(({ status }) => status);
  expect(statuses.sort()).toEqual([200, 200, 429]);
  expect(gate.calls).toHaveLength(3);
});

it('serves a dashboard of 50 visuals by default, six scans at a time', async () => {
  const gate = gated();
  const handler = createHandler({ engine: shopEngine(gate.provider), ...BY_TENANT });
  const fetch = vi.fn((url: string, init: RequestInit) => handler(new Request(url, init)));
  const provider = httpProvider({
    url: 'http://127.0.0.1',
    headers: { authorization: 'A' },
    fetch,
  });
  const im = createInteractionManager({
    engine: createEngine({ sources: { orders: { provider } } }),
  });
  const visuals = Array.from({ length: 50 }, (_, i) => {
    // Medians under different filters cannot be merged.
    const query = {
      ...orders,
      measures: { n: median('amount') },
      filters: [filter('amount').gt(-i)],
    };
    return im.register({ id: `v${i}`, query });
  });
  await vi.waitUntil(() => gate.calls.length >= 6, 10_000);
  expect(gate.calls).toHaveLength(6);
  gate.open();
  await im.idle();
  expect(visuals.map((each) => each.getState().result?.rows)).toEqual(Array(50).fill([{ n: 5 }]));
  expect(fetch).toHaveBeenCalledTimes(2);
});

it.each([0, -1, 1.5, NaN, '9'])('refuses the limit %s', (maxResultRows) => {
  expect(() => limited({ maxResultRows })).toThrow('Give a whole number of at least 1');
});
