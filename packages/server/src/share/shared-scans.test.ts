import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as delay } from 'node:timers/promises';
import {
  count,
  createEngine,
  filter,
  httpProvider,
  memoryProvider,
  traitsOf,
  withTraits,
  type DataChange,
  type Provider,
} from '@imkit/engine';
import { afterEach, expect, it, vi } from 'vitest';
import { amountsAbove, batchAbove, outcomesOf } from '../../test/batches';
import { BY_TENANT, COUNT_ORDERS, gated } from '../../test/gate';
import { browserOf, clientOf, shopEngine, TABLES } from '../../test/shop';
import { createHandler, type Handler } from '../create-handler';

afterEach(() => void vi.useRealTimers());

const ORDERS = { source: 'orders', measures: { n: count() } };
/** Users such as "A1" and "A2" belong to tenant A. */
const TENANTS = { ...BY_TENANT, rowFilters: (user: string) => [filter('tenant').in(user[0]!)] };
/** A gate is the app's own provider, whose scans are shared among users only if it says so. */
const BY_USER = { ...TENANTS, shareScans: 'all' as const };

async function batchOf(handler: Handler, user: string, ...values: number[]) {
  const client = clientOf(handler, user);
  await client.describe('orders');
  return outcomesOf(client.scanBatch!(batchAbove(...values)));
}

const countBy = async (client: Provider) => (await client.scan(COUNT_ORDERS)).columns[0]![0];

/** A server whose every scan gives the number of scans so far. */
function counting(options: object = {}, parts: Partial<Provider> = {}, isFixed = false) {
  let scans = 0;
  const scan = withTraits(async () => ({ rowCount: 1, columns: [[++scans]] }), { isFixed });
  const engine = shopEngine({ ...memoryProvider(TABLES), scan, ...parts });
  const handler = createHandler({ engine, public: true, ...options });
  return { engine, handler, ask: () => countBy(clientOf(handler)) };
}

it('runs each distinct scan once for 20 users, whatever else is in their batches', async () => {
  const gate = gated();
  let views = 0;
  const rowFilters = (user: string) => (views++, BY_USER.rowFilters(user));
  const handler = createHandler({ engine: shopEngine(gate.provider), ...BY_USER, rowFilters });
  const answers = Array.from({ length: 20 }, (_, i) =>
    batchOf(handler, `${i < 10 ? 'A' : 'B'}${i}`, 5, i % 3),
  );
  await vi.waitUntil(() => views >= 40, 10_000);
  gate.open();
  expect(await Promise.all(answers)).toEqual([
    ...Array(10).fill([[6], [4, 6]]),
    ...Array(10).fill([[20], [20]]),
  ]);
  expect(gate.calls).toHaveLength(8);
});

it('aborts a shared scan only when its last user does', async () => {
  const gate = gated();
  const handler = createHandler({ engine: shopEngine(gate.provider), ...BY_USER });
  const ask = (user: string, controller?: AbortController) =>
    clientOf(handler, user).scan(COUNT_ORDERS, controller);
  const leaving = new AbortController();
  const left = ask('A1', leaving);
  await vi.waitUntil(() => gate.calls.length === 1);
  const staying = ask('A2');
  const alone = ask('B1', leaving);
  await vi.waitUntil(() => gate.calls.length === 2);
  leaving.abort();
  await Promise.allSettled([left, alone]);
  await vi.waitUntil(() => gate.calls[1]!.signal.aborted);
  gate.open();
  expect((await staying).columns).toEqual([[2]]);
  expect(gate.calls).toHaveLength(2);
});

it("does not make a user wait in another's queue", async () => {
  const gate = gated();
  const engine = shopEngine(gate.provider);
  const handler = createHandler({ engine, ...BY_USER, maxConcurrentScans: 1 });
  const first = clientOf(handler, 'A1');
  const running = first.scan(amountsAbove(0));
  await vi.waitUntil(() => gate.calls.length === 1);
  const queued = countBy(first);
  await first.describe('orders');
  const other = countBy(clientOf(handler, 'A2'));
  await vi.waitUntil(() => gate.calls.length === 2);
  gate.open();
  expect(await Promise.all([queued, other, running])).toMatchObject([2, 2, { rowCount: 2 }]);
});

it("keeps users apart when the app's own provider may depend on the caller", async () => {
  const caller = new AsyncLocalStorage<string>();
  const scan = async () => ({ rowCount: 1, columns: [[caller.getStore()!]] });
  const engine = shopEngine({ ...memoryProvider(TABLES), scan });
  for (const access of [
    { authenticate: BY_TENANT.authenticate },
    { public: true },
    TENANTS,
    { ...TENANTS, shareScans: 'user' as const },
  ]) {
    const handler = createHandler({ engine, ...access, maxAge: 60_000 });
    const ask = (user: string) => caller.run(user, () => countBy(clientOf(handler, user)));
    expect([await ask('A1'), await ask('A2')]).toEqual(['A1', 'A2']);
  }
  const user = { changes: 0, isCurrent: () => true, refresh: async () => undefined };
  const { ask } = counting({ maxAge: 60_000 }, { user });
  expect([await ask(), await ask()]).toEqual([1, 2]);
});

it('keeps apart the callers of a public handler, by any header or by the URL', async () => {
  const { handler } = counting({ maxAge: 60_000 });
  const ask = (path: string, headers: Record<string, string>) => {
    const fetch = (url: string, init: RequestInit) => handler(new Request(url, init));
    return countBy(httpProvider({ url: `http://127.0.0.1/${path}`, headers, fetch }));
  };
  expect(await ask('a', { 'x-api-key': 'ann' })).toBe(1);
  expect(await ask('a', { 'x-api-key': 'bob' })).toBe(2);
  expect(await ask('b', { 'x-api-key': 'ann' })).toBe(3);
  expect(await ask('a', { 'x-api-key': 'ann', 'x-request-id': '7' })).toBe(1);
});

it('keeps users apart when a getter picks a built-in provider for each', async () => {
  const caller = new AsyncLocalStorage<string>();
  const [one, two] = [
    memoryProvider({ t: [{ a: 1 }] }),
    memoryProvider({ t: [{ a: 1 }, { a: 2 }] }),
  ];
  const provider: Provider = {
    ...one,
    get scan() {
      return caller.getStore() === 'ann' ? one.scan : two.scan;
    },
  };
  const engine = createEngine({ sources: { orders: { provider, table: 't' } } });
  const handler = createHandler({ engine, authenticate: BY_TENANT.authenticate });
  const ask = (user: string) => caller.run(user, () => countBy(clientOf(handler, user)));
  expect([await ask('ann'), await ask('bob')]).toEqual([1, 2]);
});

it('shares the scans of a built-in provider among users with equal row filters', async () => {
  const rows = memoryProvider(TABLES);
  const scan = vi.fn(rows.scan);
  const engine = shopEngine({ ...rows, scan: withTraits(scan, traitsOf(rows)) });
  const handler = createHandler({ engine, ...TENANTS });
  await clientOf(handler, 'A1').describe('orders');
  scan.mockClear();
  const counts = ['A1', 'A2', 'B1', 'B2'].map((user) => countBy(clientOf(handler, user)));
  expect(await Promise.all(counts)).toEqual([2, 2, 1, 1]);
  expect(scan).toHaveBeenCalledTimes(2);
});

it("runs a queued scan in its own request's context", async () => {
  const caller = new AsyncLocalStorage<string>();
  const scan = async () => ({ rowCount: 1, columns: [[await delay(1, caller.getStore()!)]] });
  const engine = shopEngine({ ...memoryProvider(TABLES), scan });
  const handler = createHandler({ engine, public: true, maxConcurrentScans: 1 });
  const users = ['ann', 'bob', 'cat'];
  const answers = users.map((user) => caller.run(user, () => batchOf(handler, user, 1, 2)));
  expect(await Promise.all(answers)).toEqual(users.map((user) => [[user], [user]]));
});

it('ends an idle subscription that the app has added to a built-in provider', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const stop = vi.fn();
  const engine = shopEngine({ ...memoryProvider(TABLES), subscribe: () => stop });
  await countBy(clientOf(createHandler({ engine, public: true })));
  expect(stop).not.toHaveBeenCalled();
  vi.advanceTimersByTime(2000);
  expect(stop).toHaveBeenCalledOnce();
});

it('caches fixed data until the engine is invalidated or a source is set', async () => {
  const { engine, ask } = counting({}, {}, true);
  expect([await ask(), await ask()]).toEqual([1, 1]);
  engine.invalidate('orders');
  expect([await ask(), await ask()]).toEqual([2, 2]);
  engine.setSource('elsewhere', [{ id: 2 }]);
  expect(await ask()).toBe(3);
});

it('caches other data only for maxAge, and nothing with no room', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  for (const { ask } of [counting(), counting({ maxCachedCells: 0 }, {}, true)]) {
    expect([await ask(), await ask()]).toEqual([1, 2]);
  }
  const { ask } = counting({ maxAge: 1000 });
  expect([await ask(), await ask()]).toEqual([1, 1]);
  vi.advanceTimersByTime(1000);
  expect(await ask()).toBe(2);
});

it('evicts the least recently used result', async () => {
  const client = clientOf(counting({ maxCachedCells: 1000 }, {}, true).handler);
  const answers = [];
  for (const value of [1, 2, 1, 3, 1, 2]) {
    answers.push((await client.scan(amountsAbove(value))).columns[0]![0]);
  }
  expect(answers).toEqual([1, 2, 1, 3, 1, 4]);
});

it('caches live data until its table changes, and unsubscribes when idle', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const listeners = new Set<(change: DataChange) => void>();
  const { ask } = counting(
    {},
    { subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)) },
  );
  const announce = (change: DataChange) => listeners.forEach((listener) => listener(change));
  expect(await ask()).toBe(1);
  announce({ tables: ['customers'] });
  announce({ branch: 'plan' });
  expect(await ask()).toBe(1);
  announce({ tables: ['order_rows'], branch: 'main' });
  expect(await ask()).toBe(2);
  vi.advanceTimersByTime(2000);
  expect(listeners.size).toBe(0);
  expect(await ask()).toBe(3);
});

it('does not cache a scan that was running when the data changed', async () => {
  const gate = gated();
  const engine = shopEngine(gate.provider);
  const client = clientOf(createHandler({ engine, public: true, maxAge: 60_000 }));
  const running = countBy(client);
  await vi.waitUntil(() => gate.calls.length === 1);
  engine.invalidate();
  gate.open();
  await running;
  await countBy(client);
  expect(gate.calls).toHaveLength(2);
});

it('takes a batch of changing data from one earlier batch, or runs all of it', async () => {
  const { handler } = counting({ maxAge: 60_000 });
  expect(await batchOf(handler, '', 1, 2, 3)).toEqual([[1], [2], [3]]);
  expect(await batchOf(handler, '', 3, 4)).toEqual([[4], [5]]);
  expect(await batchOf(handler, '', 3, 1)).toEqual([[3], [1]]);
});

it('reads anew for a client that bypasses its cache or invalidates', async () => {
  const { handler } = counting({ maxAge: 60_000 });
  const browser = browserOf(handler);
  const ask = async (cache?: 'bypass') => (await browser.query({ ...ORDERS, cache })).rows[0]!.n;
  expect([await ask(), await ask('bypass')]).toEqual([1, 2]);
  browser.invalidate();
  expect(await ask()).toBe(3);
});

it('reads anew for a client that bypasses its cache through a wrapper', async () => {
  const client = clientOf(counting({ maxAge: 60_000 }).handler);
  const provider: Provider = { ...client, scan: (scan, options) => client.scan(scan, options) };
  const browser = createEngine({ sources: { orders: { provider } } });
  const ask = async () => (await browser.query({ ...ORDERS, cache: 'bypass' })).rows[0]!.n;
  expect([await ask(), await ask()]).toEqual([1, 2]);
});

it('passes a bypass on to a provider that is another server', async () => {
  const provider = clientOf(counting({ maxAge: 60_000 }).handler);
  const engine = createEngine({ sources: { orders: { provider } } });
  const browser = browserOf(createHandler({ engine, public: true }));
  const ask = async () => (await browser.query({ ...ORDERS, cache: 'bypass' })).rows[0]!.n;
  expect([await ask(), await ask()]).toEqual([1, 2]);
});

it('reads anew for a released client that invalidates', async () => {
  const { handler } = counting({ maxAge: 60_000 });
  const post = async (message: object) => {
    const body = JSON.stringify({ version: 1, ...message });
    return (await handler(new Request('http://127.0.0.1/', { method: 'POST', body }))).json();
  };
  const ask = async () => (await post({ kind: 'scan', scan: COUNT_ORDERS })).result.columns[0][0];
  expect([await ask(), await ask()]).toEqual([1, 1]);
  await post({ kind: 'describe', table: 'orders' });
  expect(await ask()).toBe(2);
});

it.each([{ maxAge: -1 }, { maxCachedCells: '9' }, { shareScans: true }])('refuses %o', (option) => {
  const options = { engine: createEngine({ sources: {} }), public: true, ...option };
  expect(() => createHandler(options as never)).toThrow(Object.keys(option)[0]);
});
