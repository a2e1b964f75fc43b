import { dehydrate, hydrate, QueryClient } from '@tanstack/query-core';
import { describe, expect, it, vi } from 'vitest';
import { settle, spyProvider } from '../../test/spy-provider';
import { avg, count, createEngine, filter, ImkitError, sum } from '../index';

const sales = [
  { city: 'Lyon', amount: 1 },
  { city: 'Lyon', amount: 2 },
  { city: 'Nice', amount: 4 },
];
const total = { source: 'sales', measures: { total: sum('amount') } };
const inCity = (city) => ({ ...total, filters: [filter('city').in(city)] });

function setUp(options = {}) {
  const provider = spyProvider({ sales });
  return { provider, engine: createEngine({ sources: { sales: { provider } }, ...options }) };
}

describe('scans', () => {
  it('computes all the measures of a query in one scan, each aggregate once', async () => {
    const { engine, provider } = setUp();
    const large = count().filter(filter('amount').gt(1));
    const { rows } = await engine.query({
      source: 'sales',
      groupBy: 'city',
      measures: { n: count(), share: large.divide(count()), mean: avg('amount') },
    });
    expect(rows).toEqual([
      { city: 'Lyon', n: 2, share: 0.5, mean: 1.5 },
      { city: 'Nice', n: 1, share: 1, mean: 4 },
    ]);
    expect(provider.calls.map(({ scan }) => scan.aggregates.length)).toEqual([3]);
  });

  it('asks the provider for one row more than the limit', async () => {
    const { engine, provider } = setUp();
    const orderBy = [{ field: 'total', desc: true }];
    const result = await engine.query({ ...total, groupBy: 'city', orderBy, limit: 1 });
    expect(result).toMatchObject({ rows: [{ city: 'Nice', total: 4 }], truncated: true });
    expect(provider.calls[0].scan.limit).toBe(2);
  });
});

describe('the cache', () => {
  it('answers a repeat, whatever the order of its filters and values', async () => {
    const { engine, provider } = setUp();
    const positive = filter('amount').gt(0);
    await engine.query({ ...total, filters: [positive, filter('city').in('Lyon', 'Nice')] });
    const again = { ...total, filters: [filter('city').in('Nice', 'Lyon'), positive] };
    expect((await engine.query(again)).rows).toEqual([{ total: 7 }]);
    expect(engine.peek(again).rows).toEqual([{ total: 7 }]);
    expect(engine.peek(total)).toBeUndefined();
    expect(provider.calls).toHaveLength(1);
  });

  it('shares a running scan, and stops it only when every caller has given up', async () => {
    const { engine, provider } = setUp();
    provider.hold = true;
    const callers = [new AbortController(), new AbortController()];
    const answers = callers.map(({ signal }) => engine.query(total, { signal }));
    await settle();
    expect(provider.calls).toHaveLength(1);

    callers[0].abort();
    await expect(answers[0]).rejects.toMatchObject({ name: 'AbortError' });
    expect(provider.calls[0].signal.aborted).toBe(false);
    callers[1].abort();
    await expect(answers[1]).rejects.toMatchObject({ name: 'AbortError' });
    expect(provider.calls[0].signal.aborted).toBe(true);

    provider.hold = false;
    expect((await engine.query(total)).rows).toEqual([{ total: 7 }]);
  });

  it('answers a query that is asked again in the moment that it is aborted', async () => {
    const { engine, provider } = setUp();
    provider.hold = true;
    const controller = new AbortController();
    const first = engine.query(total, { signal: controller.signal }).catch(() => 'aborted');
    await settle();
    controller.abort();
    const second = engine.query(total);
    await settle();
    provider.calls.at(-1).release();
    expect([await first, (await second).rows]).toEqual(['aborted', [{ total: 7 }]]);
  });

  it('retries a provider that cannot be reached, but not one that fails', async () => {
    const { engine, provider } = setUp();
    provider.failures.push(new ImkitError('UNREACHABLE', 'offline'));
    expect((await engine.query(inCity('Lyon'))).rows).toEqual([{ total: 3 }]);
    provider.failures.push(new Error('disk full'));
    await expect(engine.query(total)).rejects.toThrow('disk full');
    expect((await engine.query(total)).rows).toEqual([{ total: 7 }]);
  });

  it('forgets the least recently used scans past its budget', async () => {
    const queryClient = new QueryClient();
    const { engine } = setUp({ queryClient, maxCachedCells: 2000 });
    for (const city of ['Lyon', 'Nice', 'Lyon', 'Metz']) await engine.query(inCity(city));
    expect(engine.peek(inCity('Nice'))).toBeUndefined();
    expect(engine.peek(inCity('Lyon'))).toBeDefined();
    expect(queryClient.getQueryCache().getAll()).toHaveLength(2);
    engine.dispose();
    expect(queryClient.getQueryCache().getAll()).toHaveLength(0);
  });

  it('keeps apart two engines that share a client and a source name', async () => {
    const queryClient = new QueryClient();
    const totals = [];
    for (const amount of [10, 20]) {
      const engine = createEngine({ sources: { sales: [{ amount }] }, queryClient });
      totals.push((await engine.query(total)).rows[0].total);
    }
    expect(totals).toEqual([10, 20]);
  });

  it("takes no scan that the app's client restored from an earlier page", async () => {
    async function loadPage(amount, stored) {
      vi.resetModules();
      const page = await import('../index');
      const queryClient = new QueryClient();
      hydrate(queryClient, stored);
      const engine = page.createEngine({ sources: { sales: [{ amount }] }, queryClient });
      const { rows } = await engine.query({ ...total, measures: { total: page.sum('amount') } });
      return { rows, stored: dehydrate(queryClient, { shouldDehydrateQuery: () => true }) };
    }
    const { stored } = await loadPage(10, {});
    expect((await loadPage(20, stored)).rows).toEqual([{ total: 20 }]);
  });

  it("follows an invalidation through the app's client", async () => {
    const queryClient = new QueryClient();
    const { engine } = setUp({ queryClient });
    const listener = vi.fn();
    engine.subscribe(listener);
    await engine.query(total);
    await engine.query(inCity('Lyon'));
    await queryClient.invalidateQueries({ queryKey: ['imkit', 'sales'] });
    expect(listener.mock.calls).toEqual([[{ source: 'sales', cause: 'invalidate' }]]);
    expect(engine.peek(total)).toBeUndefined();
  });

  it('answers from the new rows once a source is replaced', async () => {
    const engine = createEngine({ sources: { sales } });
    await engine.query(total);
    engine.setSource('sales', [{ amount: 100 }]);
    expect((await engine.query(total)).rows).toEqual([{ total: 100 }]);
  });
});
