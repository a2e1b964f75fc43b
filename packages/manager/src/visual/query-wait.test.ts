import { createEngine, median } from '@imkit/engine';
import { afterEach, expect, test, vi } from 'vitest';
import { batchingProvider } from '../../../engine/test/batching-provider';
import { amountBy, at, BY_MONTH, SALES, total } from '../../test/dashboard';
import { createInteractionManager } from '../index';

afterEach(() => vi.useRealTimers());

/** A dashboard whose trend has been entered, with the tiles held back and the clock stopped. */
async function entered(extra = {}, failures = []) {
  const provider = batchingProvider({ sales: SALES });
  const im = createInteractionManager({
    engine: createEngine({ sources: { sales: { provider } } }),
  });
  const queries = {
    trend: amountBy(BY_MONTH),
    cities: amountBy('city'),
    goods: amountBy('product'),
    ...extra,
  };
  const visuals = Object.entries(queries).map(([id, query]) => [id, im.register({ id, query })]);
  await im.idle();
  expect(provider.batches.splice(0)).toHaveLength(1);
  vi.useFakeTimers();
  Object.assign(provider, { hold: true, failures });
  void im.getVisual('trend').prepare();
  await pass(0);
  provider.hold = false;
  return { im, provider, ...Object.fromEntries(visuals) };
}

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** Drags from January to the end of February, March and then January, 100 ms a step. */
async function drag(trend) {
  for (const end of ['03-01', '04-01', '02-01']) {
    void trend.brush([at('01-01'), at(end)], { dragging: true });
    await pass(100);
  }
}

test('an early drag waits for the tiles, which come in one batch', async () => {
  const { im, provider, trend, cities } = await entered();
  await drag(trend);
  expect(cities.getState().status).toBe('loading');
  provider.batches[0].release();
  await im.idle();
  expect([total(cities), provider.sizes()]).toEqual([1, [2]]);
});

test('visuals that no tile can answer load together when the drag rests', async () => {
  const { im, provider, trend, rows, middle } = await entered({
    rows: { source: 'sales', select: ['amount'] },
    middle: { source: 'sales', measures: { amount: median('amount') } },
  });
  provider.batches[0].release();
  await drag(trend);
  expect([rows.getState().status, provider.sizes()]).toEqual(['loading', [2]]);
  await pass(250);
  await im.idle();
  expect([total(rows), total(middle), provider.sizes()]).toEqual([1, 1, [2, 2]]);
});

test('a drag that keeps moving gives up on overdue tiles', async () => {
  const { trend, cities } = await entered();
  for (let i = 0; i < 30; i++) await drag(trend);
  expect([cities.getState().status, total(cities)]).toEqual(['ready', 1]);
});

test('a released drag still waits for the tiles on their way', async () => {
  const { im, provider, trend, cities } = await entered();
  await drag(trend);
  void trend.brush([at('01-01'), at('03-01')]);
  await pass(500);
  provider.batches[0].release();
  await im.idle();
  expect([cities.getState().status, provider.sizes()]).toEqual(['ready', [2]]);
});

test('a drag falls back when the tiles fail', async () => {
  const { im, provider, trend, cities } = await entered({}, [new Error('Disk full')]);
  await drag(trend);
  provider.batches[0].release();
  await im.idle();
  expect([total(cities), provider.sizes()]).toEqual([1, [2, 2]]);
});

test('a click waits only briefly for slow tiles, which are then fetched after its scans', async () => {
  const { im, provider, trend, cities } = await entered();
  const clicked = trend.select({ day: at('03-01') });
  await pass(0);
  expect(provider.sizes()).toEqual([2]);
  await vi.advanceTimersToNextTimerAsync();
  await clicked;
  expect([total(cities), provider.batches[0].requests[0].signal.aborted]).toEqual([14, true]);
  await pass(500);
  await im.idle();
  void trend.select({ day: at('02-01') });
  expect([total(cities), provider.sizes()]).toEqual([32, [2, 2, 2]]);
});

test.each([true, false])('leaving aborts tiles unless a gesture uses them (%s)', async (isUsed) => {
  const { im, provider, trend } = await entered();
  if (isUsed) await drag(trend);
  im.abandonTiles('trend');
  await pass(0);
  expect(provider.batches[0].requests.map(({ signal }) => signal.aborted)).toEqual([
    !isUsed,
    !isUsed,
  ]);
});

test('preparing many visuals causes no warning about listeners', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const limited = (i) =>
    amountBy('city', { filters: [{ field: 'amount', operation: 'LT', values: [i] }] });
  const { provider } = await entered(
    Array.from({ length: 20 }, (_, i) => limited(20 - i)).reverse(),
  );
  expect([provider.batches.length, warn.mock.calls]).toEqual([1, []]);
  warn.mockRestore();
});
