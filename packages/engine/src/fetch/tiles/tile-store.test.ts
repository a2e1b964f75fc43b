import { expect, it } from 'vitest';
import { settle, spyProvider } from '../../../test/spy-provider';
import { count, countDistinct, createEngine, filter, median } from '../../index';

const trips = Array.from({ length: 40 }, (_, km) => ({ km, mode: km % 2 ? 'bus' : 'car' }));
const byMode = { source: 'trips', groupBy: 'mode', measures: { n: count() } };
const tens = { field: 'km', step: 10 };
const brushed = (from, to, query = byMode) => ({
  ...query,
  filters: [filter('km').ge(from).lt(to)],
});

function setUp(tiles?) {
  const provider = spyProvider({ trips });
  return { provider, engine: createEngine({ sources: { trips: { provider } }, tiles }) };
}

it('answers a range on the edges of its buckets with no provider call', async () => {
  const { engine, provider } = setUp();
  await engine.prepare(byMode, tens);
  await engine.prepare(byMode, tens);
  expect((await engine.query(brushed(10, 30))).rows).toEqual([
    { mode: 'bus', n: 10 },
    { mode: 'car', n: 10 },
  ]);
  expect(provider.calls).toHaveLength(1);
});

it('leaves an unaligned range to the provider', async () => {
  const { engine } = setUp();
  await engine.prepare(byMode, tens);
  expect(engine.peek(brushed(10, 13))).toBeUndefined();
  expect((await engine.query(brushed(10, 13))).rows.map((row) => row.n)).toEqual([1, 2]);
});

it.each([countDistinct('km'), median('km')])(
  'makes no tile for what cannot be merged',
  async (n) => {
    const { engine, provider } = setUp();
    await engine.prepare({ ...byMode, measures: { n } }, tens);
    expect(provider.calls).toEqual([]);
  },
);

it.each([false, { maxCells: 7 }, { maxBytes: 10 }])(
  'keeps nothing with tiles: %j',
  async (tiles) => {
    const { engine, provider } = setUp(tiles);
    await engine.prepare(byMode, tens);
    await engine.prepare(byMode, tens);
    expect(engine.peek(brushed(10, 30))).toBeUndefined();
    expect(provider.calls).toHaveLength(tiles ? 1 : 0);
  },
);

it('drops the least recently used tile past the memory budget', async () => {
  const { engine } = setUp({ maxBytes: 100_000 });
  await engine.prepare(byMode, tens);
  await engine.prepare(byMode, { field: 'km', step: 7 });
  expect(engine.peek(brushed(10, 30))).toBeUndefined();
  expect(engine.peek(brushed(7, 21))).toBeDefined();
});

it('starts after the scans that visuals wait for, and never holds one up', async () => {
  const { engine, provider } = setUp();
  provider.hold = true;
  const first = engine.query(byMode);
  await settle();
  const prepared = engine.prepare(byMode, tens);
  await settle();
  expect(provider.calls).toHaveLength(1);
  provider.calls[0].release();
  await first;
  await settle();
  expect(provider.calls).toHaveLength(2);

  provider.hold = false;
  expect((await engine.query(brushed(0, 10))).rows).toHaveLength(2);
  provider.calls[1].release();
  await prepared;
});

it('drops tiles when the data changes, even one that is on its way', async () => {
  const { engine, provider } = setUp();
  await engine.prepare(byMode, tens);
  provider.hold = true;
  const prepared = engine.prepare(byMode, { field: 'km', step: 5 });
  await settle();
  engine.invalidate('trips');
  provider.calls[1].release();
  await prepared;
  await engine.describe('trips');
  expect(engine.peek(brushed(10, 30))).toBeUndefined();
});

it('fetches a tile for a second caller when the first gives up', async () => {
  const { engine } = setUp();
  const controller = new AbortController();
  const abandoned = engine.prepare(byMode, tens, { signal: controller.signal });
  controller.abort();
  await Promise.all([abandoned, engine.prepare(byMode, tens)]);
  expect(engine.peek(brushed(10, 30))).toBeDefined();
});
