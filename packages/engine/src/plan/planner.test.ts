import { describe, expect, it, vi } from 'vitest';
import { spyProvider } from '../../test/spy-provider';
import {
  avg,
  benchmark,
  compare,
  count,
  createEngine,
  filter,
  growth,
  max,
  median,
  rate,
  sum,
} from '../index';

const sales = Array.from({ length: 240 }, (_, i) => ({
  on: new Date(Date.UTC(2024, 0, 1 + ((i * 7) % 180))).toISOString().slice(0, 10),
  shop: 'abcde'[i % 5],
  item: 'wxyz'[(i * i + (i >> 3)) % 4],
  amount: (i * 37) % 101,
}));
const fields = {
  side: {
    dependencies: ['shop'],
    function: (shop) => (shop < 'c' ? 'left' : 'right'),
    reverse: (side) => (side === 'left' ? ['a', 'b'] : ['c', 'd', 'e']),
  },
};
const v = sum('amount');
const month = { field: 'on', granularity: 'MONTH' };
const monthly = growth(v, { using: 'on', offset: '-1 month' });
const spring = filter('on').ge('2024-03-01').lt('2024-05-01');

function setUp(options = {}) {
  const provider = spyProvider({ sales });
  const engine = createEngine({ sources: { sales: { provider, fields } }, ...options });
  return { calls: provider.calls, engine };
}

describe('scans', () => {
  const pivot = { groupBy: ['shop', 'item'], pivotBy: month, rollup: true };

  it.each([
    [
      'measures with the same groups and filters',
      1,
      {
        groupBy: 'shop',
        measures: { v, middle: median('amount'), share: v.filter(spring).divide(v) },
      },
    ],
    [
      'a rollup of additive measures',
      1,
      { ...pivot, measures: { v, n: count(), mean: avg('amount'), most: max('amount') } },
    ],
    [
      'a pivot with growth, rates and parents',
      1,
      {
        ...pivot,
        measures: {
          monthly,
          share: rate(v, { using: 'item' }),
          up: compare(v, { parent: ['shop', 'item'] }),
        },
      },
    ],
    [
      'a pivot with growth under a time filter',
      2,
      { ...pivot, measures: { v, monthly }, filters: [spring] },
    ],
    [
      'a rollup of a median',
      3,
      { groupBy: ['shop', 'item'], rollup: true, measures: { middle: median('amount') } },
    ],
    [
      'a top N with an "Other" that follows from its members',
      1,
      { groupBy: { field: 'shop', top: 2, other: true }, measures: { v } },
    ],
    [
      'a top N with the median of "Other"',
      2,
      { groupBy: { field: 'shop', top: 2, other: true }, measures: { v: median('amount') } },
    ],
  ])('%s take %i', async (_, scans, query) => {
    const { engine, calls } = setUp();
    await engine.query({ source: 'sales', ...query });
    expect(calls).toHaveLength(scans);
  });
});

it('runs many scans side by side with no warning of a leak', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const { engine, calls } = setUp();
  const groups = {
    groupBy: ['shop', 'item', 'amount'],
    pivotBy: [month, { field: 'on', as: 'day' }],
  };
  await engine.query({
    source: 'sales',
    ...groups,
    rollup: true,
    measures: { m: median('amount') },
  });
  expect([calls.length, warn.mock.calls]).toEqual([12, []]);
  warn.mockRestore();
});

describe('tiles', () => {
  const queries = {
    'growth by month': { groupBy: month, measures: { monthly } },
    'growth alone': { measures: { monthly } },
    'a filtered rate': { measures: { share: rate(v, { using: 'item' }) } },
    'the whole of a rate alone': { measures: { whole: rate(v, { using: 'item', raw: true }) } },
    'a benchmark alone': { measures: { peers: benchmark(v, { against: 'item' }) } },
    'a standard rate': { groupBy: 'shop', measures: { share: rate(v, { using: 'shop' }) } },
    'a pivot with totals': {
      groupBy: 'shop',
      pivotBy: month,
      rollup: true,
      measures: { mean: avg('amount'), monthly },
    },
    'a top N with "Other"': {
      groupBy: { field: 'shop', top: 2, other: true },
      measures: { v, monthly },
    },
    'a derived attribute': { groupBy: 'side', measures: { mean: avg('amount') } },
    'a page in order': { groupBy: 'shop', measures: { v }, orderBy: [{ field: 'v' }], limit: 2 },
  };
  const gestures = [
    [month, spring],
    ['item', filter('item').in('x')],
    ['side', filter('side').in('left')],
  ];

  it.each(Object.keys(queries))('answer %s as the provider does', async (name) => {
    const query = { source: 'sales', ...queries[name] };
    for (const [by, selection] of gestures) {
      const { engine, calls } = setUp();
      // The visual that sends the filter has loaded too.
      await engine.query({ source: 'sales', groupBy: by });
      await engine.query(query);
      await engine.prepare(query, by);
      calls.length = 0;
      const filtered = { ...query, filters: [selection] };
      expect(engine.peek(filtered), selection.field).toEqual(
        await setUp({ tiles: false }).engine.query(filtered),
      );
      expect(calls).toEqual([]);
    }
  });
});

describe('the cache', () => {
  const query = { source: 'sales', measures: { v } };

  it.each([
    [['use', 'use'], 1],
    [['use', 'bypass', 'use'], 2],
    [['bypass', 'use'], 2],
    [['use', 'invalidate', 'use'], 2],
  ])('scans for the modes %j %i times', async (modes, scans) => {
    const { engine, calls } = setUp();
    for (const cache of modes) await engine.query({ ...query, cache });
    expect(calls).toHaveLength(scans);
  });

  it("loses the source's other scans to invalidate", async () => {
    const { engine } = setUp();
    await engine.query(query);
    await engine.query({ source: 'sales', groupBy: 'shop', cache: 'invalidate' });
    expect(engine.peek(query)).toBeUndefined();
  });

  it('shows in explain, as tiles and the provider do', async () => {
    const { engine } = setUp();
    const answerers = async (change) =>
      (await engine.explain({ ...query, ...change })).scans.map(({ answeredBy }) => answeredBy);
    const filters = [filter('shop').in('a')];
    expect([await answerers(), await answerers()]).toEqual([['provider'], ['cache']]);
    await engine.prepare(query, 'shop');
    expect(await answerers({ filters })).toEqual(['tile']);
    expect(await answerers({ filters, cache: 'bypass' })).toEqual(['provider']);
  });
});
