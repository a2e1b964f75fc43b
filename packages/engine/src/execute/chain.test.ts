import { expect, it, vi } from 'vitest';
import { spyProvider } from '../../test/spy-provider';
import { count, createChain, createEngine, filter, sum } from '../index';

const sales = [
  { shop: 'a', amount: 1 },
  { shop: 'b', amount: 5 },
];
const visits = [
  { shop: 'a', day: 1 },
  { shop: 'b', day: 1 },
  { shop: 'b', day: 2 },
];
const best = {
  name: 'best',
  query: {
    source: 'sales',
    groupBy: { field: 'shop', top: 1 },
    measures: { total: sum('amount') },
  },
  handler: (state) => ({ ...state, filters: [filter('shop').in(state.data.best[0].shop)] }),
};
const visited = { name: 'visited', query: { source: 'visits', measures: { n: count() } } };

function setUp() {
  const provider = spyProvider({ sales });
  return { provider, engine: createEngine({ sources: { sales: { provider }, visits } }) };
}

it("gives the last step's rows, and those of all with keep", async () => {
  const { engine } = setUp();
  const keeping = { ...visited, handler: async (state) => ({ ...state, keep: true }) };
  expect((await createChain(engine, [best, visited]).run()).data).toEqual({ visited: [{ n: 2 }] });
  expect((await createChain(engine, [best, keeping]).run()).data).toEqual({
    best: [{ shop: 'b', total: 5 }],
    visited: [{ n: 2 }],
  });
});

it('stacks filters until a handler removes them', async () => {
  const { engine } = setUp();
  const countAfter = async (handler) =>
    (await createChain(engine, [best, { ...visited, name: 'middle', handler }, visited]).run())
      .rows[0].n;
  expect(await countAfter(undefined)).toBe(2);
  expect(await countAfter(({ filters }) => void filters.push(filter('day').in(2)))).toBe(1);
  expect(await countAfter((state) => void (state.filters = []))).toBe(3);
});

it('passes on the data as a handler leaves it', async () => {
  const { engine } = setUp();
  const handler = ({ data }) => {
    data.visited = data.visited.map(({ n }) => ({ each: data.best[0].total / n }));
  };
  expect((await createChain(engine, [best, { ...visited, handler }]).run()).rows).toEqual([
    { each: 2.5 },
  ]);
});

it('runs one step again, with changes for that once', async () => {
  const { engine, provider } = setUp();
  const chain = createChain(engine, [best, visited]);
  await chain.run();
  engine.invalidate();
  provider.calls.length = 0;
  const filters = [filter('shop').in('a')];
  expect((await chain.runOnly('visited', { filters })).rows).toEqual([{ n: 1 }]);
  expect((await chain.runOnly('visited')).rows).toEqual([{ n: 2 }]);
  expect(provider.calls).toEqual([]);
  await expect(chain.runOnly('visted')).rejects.toThrow('Did you mean "visited"?');
});

it('names the step whose handler failed, or whose name is taken', async () => {
  const { engine } = setUp();
  const failing = { ...best, handler: () => Promise.reject(new Error('offline')) };
  await expect(createChain(engine, [failing, visited]).run()).rejects.toThrow(
    'step "best" failed: offline',
  );
  expect(() => createChain(engine, [best, best])).toThrow('a name of its own');
});

it('passes on the warnings of the steps before a query', async () => {
  const onWarning = vi.fn();
  const fields = { upper: { dependencies: ['shop'], function: (shop) => shop.toUpperCase() } };
  const engine = createEngine({ sources: { sales: { data: sales, fields }, visits }, onWarning });
  const step = { ...best, query: { ...best.query, filters: [filter('upper').in('A')] } };
  const { warnings } = await engine.query({ ...visited.query, after: [step] });
  expect(warnings).toEqual([expect.stringContaining('"upper"')]);
  expect(onWarning.mock.calls).toEqual([warnings]);
});
