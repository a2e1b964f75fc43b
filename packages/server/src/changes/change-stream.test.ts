import { createEngine } from '@imkit/engine';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { shopProvider } from '../../../engine/test/branching-provider';
import { streamChanges } from './change-stream';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function open(authorizer = {}) {
  const provider = shopProvider();
  const engine = createEngine({ sources: { sales: { provider }, stock: { provider } } });
  await Promise.all([engine.describe('sales'), engine.describe('stock')]);
  const dropped = new AbortController();
  const { body } = streamChanges(engine, dropped.signal, {
    visibleSources: (_, sources) => sources,
    affectedColumns: () => undefined,
    reauthenticate: () => true,
    ...authorizer,
  });
  const reader = body.getReader();
  async function read() {
    const reading = reader.read();
    let isRead = false;
    void reading.then(() => (isRead = true));
    while (!isRead) await vi.advanceTimersByTimeAsync(50);
    const { value } = await reading;
    return value && new TextDecoder().decode(value);
  }
  expect(await read()).toBe(':\n\n');
  return { provider, dropped, reader, read };
}

test('commits that a client is slow to read merge into one event for each branch', async () => {
  const { provider, read } = await open();
  for (let i = 0; i < 1000; i++) provider.commit('main', { products: [] });
  provider.commit('plan', { stock: [] });
  provider.commit('main', { stock: [] });
  expect(await read()).toBe(
    'data: {"tables":["sales","stock"],"branch":"main"}\n\n' +
      'data: {"tables":["stock"],"branch":"plan"}\n\n',
  );
  expect(await read()).toBe(':\n\n');
});

test('changed columns add up, until a commit changes the rows', async () => {
  const affectedColumns = (_, [table]) =>
    ({ products: ['category'], suppliers: ['country'] })[table];
  const { provider, read } = await open({ affectedColumns });
  for (const table of ['products', 'stock', 'suppliers']) provider.commit('main', { [table]: [] });
  for (const table of ['products', 'sales', 'suppliers']) provider.commit('plan', { [table]: [] });
  expect((await read()).trim().split('\n\n')).toEqual([
    'data: {"tables":["stock"],"branch":"main"}',
    'data: {"tables":["sales"],"branch":"main","columns":["category","country"]}',
    'data: {"tables":["sales"],"branch":"plan"}',
  ]);
});

test('past a hundred unsent branches, the rest become a change on any', async () => {
  const { provider, read } = await open();
  for (let i = 0; i < 500; i++) provider.commit(`plan ${i}`, { stock: [] });
  const events = (await read()).trim().split('\n\n');
  expect([events.length, events.at(-1)]).toEqual([101, 'data: {"tables":["stock"]}']);
});

test('a change that is hidden from the user sends nothing before the heartbeat', async () => {
  const { provider, read } = await open({ visibleSources: () => [] });
  const start = Date.now();
  provider.commit('plan', { stock: [] });
  expect(await read()).toBe(':\n\n');
  expect(Math.round((Date.now() - start) / 1000)).toBe(15);
});

test('the stream ends within a minute of its user failing authentication', async () => {
  const { provider, read } = await open({ reauthenticate: () => false });
  const beats = [await read(), await read(), await read(), await read()];
  expect(beats).toEqual([':\n\n', ':\n\n', ':\n\n', undefined]);
  expect(provider.listeners.size).toBe(0);
});

test('a failing check ends the stream, and is reported', async () => {
  const [failure, onError] = [new Error('No directory'), vi.fn()];
  const { provider, read } = await open({ visibleSources: () => Promise.reject(failure), onError });
  provider.commit('main', { stock: [] });
  expect(await read()).toBeUndefined();
  expect(onError.mock.calls).toEqual([[failure]]);
});

test.each([
  ['drops the request', ({ dropped }) => dropped.abort()],
  ['cancels the body', ({ reader }) => reader.cancel()],
])('a client that %s leaves no listener or timer', async (_, leave) => {
  const stream = await open();
  const reading = stream.reader.read();
  await vi.advanceTimersByTimeAsync(200);
  await leave(stream);
  expect((await reading).done).toBe(true);
  await vi.advanceTimersByTimeAsync(0);
  expect([stream.provider.listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
});
