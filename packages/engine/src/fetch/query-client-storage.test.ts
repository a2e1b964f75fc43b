import * as latest from '@tanstack/query-core';
import * as lowest from 'query-core-5.0';
import * as middle from 'query-core-5.90';
import { describe, expect, it, vi } from 'vitest';
import { settle, spyProvider } from '../../test/spy-provider';
import { createEngine, filter, sum } from '../index';

const total = {
  source: 'sales',
  measures: { total: sum('amount') },
  filters: [filter('city').in('Lyon')],
};

describe.each([
  ['5.0', lowest],
  ['5.90', middle],
  ['at its latest', latest],
])('TanStack Query %s', (_, { QueryClient, QueryCache, dehydrate }) => {
  function setUp(config = {}) {
    const queryClient = new QueryClient(config);
    const provider = spyProvider({ sales: [{ city: 'Lyon', amount: 4242.5 }] });
    const engine = createEngine({ sources: { sales: { provider } }, queryClient });
    const ask = async () => (await engine.query(total)).rows[0].total;
    return { queryClient, provider, engine, ask };
  }

  it("applies none of the app's defaults or callbacks", async () => {
    const spy = vi.fn(() => ({ rowCount: 1, columns: [[1]] }));
    const queries = { persister: spy, initialData: spy, queryKeyHashFn: spy, gcTime: 0 };
    const queryCache = new QueryCache({ onSuccess: spy, onError: spy, onSettled: spy });
    const { queryClient, provider, ask } = setUp({ defaultOptions: { queries }, queryCache });
    queryClient.setQueryDefaults(['imkit'], queries);
    expect(await ask()).toBe(4242.5);
    await settle();
    await queryClient.refetchQueries();
    expect([await ask(), provider.calls.length, spy.mock.calls]).toEqual([4242.5, 1, []]);
  });

  it('is left out of dehydrate, and gives no figure or filter even if forced in', async () => {
    const { queryClient, ask } = setUp();
    await ask();
    expect(dehydrate(queryClient).queries).toEqual([]);
    const forced = dehydrate(queryClient, { shouldDehydrateQuery: () => true });
    expect(JSON.stringify(forced)).not.toMatch(/4242\.5|Lyon|amount/);
  });

  it.each(['cancelQueries', 'clear', 'removeQueries', 'resetQueries'])(
    'lets a running scan survive %s, and can still invalidate it',
    async (method) => {
      const { queryClient, provider, engine, ask } = setUp();
      provider.hold = true;
      const answer = ask();
      await settle();
      expect(queryClient.isFetching()).toBe(1);
      await queryClient[method]();
      provider.calls[0].release();
      expect([await answer, provider.calls.length, queryClient.isFetching()]).toEqual([
        4242.5, 1, 0,
      ]);
      expect(engine.peek(total)).toBeDefined();
      await queryClient.invalidateQueries({ queryKey: ['imkit', 'sales'] });
      expect(engine.peek(total)).toBeUndefined();
    },
  );

  it.each(['clear', 'resetQueries'])('asks the provider again after %s', async (method) => {
    const { queryClient, provider, ask } = setUp();
    await ask();
    await queryClient[method]();
    expect([await ask(), await ask(), provider.calls.length]).toEqual([4242.5, 4242.5, 2]);
  });
});
