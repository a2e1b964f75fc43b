import { expect, test } from 'vitest';
import { linesOf, salesOf, shopProvider } from '../../../test/branching-provider';
import { createEngine } from '../../engine';
import { filter } from '../../language/filter/builder';
import { sum } from '../../language/measure/aggregates';

const query = { source: 'sales', measures: { amount: sum('amount') } };
const sales = salesOf(['Paris', 1, 100]);

function shop() {
  const provider = shopProvider();
  const engine = createEngine({ sources: { sales: { provider }, stock: { provider } } });
  const received = [];
  const listen = () =>
    engine.subscribe(({ source, cause, branch, tables }) =>
      received.push([source, cause, branch, tables].join(' ')),
    );
  const total = async (rest = {}) => (await engine.query({ ...query, ...rest })).rows[0].amount;
  return { provider, engine, received, listen, total };
}

test('a provider is subscribed to once, and only while the engine has listeners', async () => {
  const { provider, listen, total } = shop();
  await total();
  expect(provider.listeners.size).toBe(0);
  const stops = [listen(), listen()];
  stops[0]();
  expect(provider.listeners.size).toBe(1);
  stops[1]();
  expect(provider.listeners.size).toBe(0);
});

test("a replaced source's provider is left for the new one", () => {
  const [before, after] = [shopProvider(), shopProvider()];
  const engine = createEngine({ sources: { sales: { provider: before } } });
  engine.subscribe(() => undefined);
  engine.setSource('sales', { provider: after });
  expect([before.listeners.size, after.listeners.size]).toEqual([0, 1]);
});

test('a commit made with no listener is in the next result', async () => {
  const { provider, listen, total } = shop();
  expect(await total()).toBe(7);
  provider.commit('main', { sales });
  expect(await total()).toBe(100);
  provider.commit('main', { sales: salesOf(['Paris', 1, 200]) });
  listen();
  expect(await total()).toBe(200);
});

test('a commit is reported for the sources that read or join its tables', async () => {
  const { provider, engine, received, listen, total } = shop();
  listen();
  await Promise.all([total(), engine.describe('stock')]);
  provider.commit('plan', { suppliers: [] });
  provider.commit('main', { stock: [] });
  provider.commit('main', { managers: [{ city: 'Paris' }] });
  expect(received.splice(0)).toEqual(['sales commit plan suppliers', 'stock commit main stock']);

  await total({ joins: { managers: { on: { city: 'city' } } } });
  provider.commit('main', { managers: [] });
  expect(received).toEqual(['sales commit main managers']);
});

test('a commit invalidates the cache and tiles of its branch alone', async () => {
  const { provider, engine, listen } = shop();
  listen();
  const [main, plan] = [query, { ...query, branch: 'plan' }];
  const results = [await engine.query(main), await engine.query(plan)];
  for (const each of [main, plan]) await engine.prepare(each, 'city');
  provider.commit('plan', { sales });

  const filters = [filter('city').in('Paris')];
  expect(results.map((result) => engine.isOutdated(result))).toEqual([false, true]);
  expect(linesOf(engine.peek({ ...main, filters }))).toEqual(['3']);
  expect(engine.peek({ ...plan, filters })).toBeUndefined();
  expect(linesOf(await engine.query(plan))).toEqual(['100']);
});

test('a commit to a look-up outdates only what reads it, however many commits later', async () => {
  const { provider, engine, listen } = shop();
  listen();
  const byCategory = { ...query, groupBy: 'product.category' };
  const inFrance = { ...query, filters: [filter('supplier.country').in('FR')] };
  const results = await Promise.all([query, byCategory, inFrance].map((q) => engine.query(q)));
  const outdated = () => results.map((result) => engine.isOutdated(result));
  provider.commit('main', { suppliers: [{ id: 1, country: 'DE' }] });
  expect(outdated()).toEqual([false, false, true]);
  results.push(await engine.query(inFrance));
  expect(outdated()).toEqual([false, false, true, false]);
  provider.commit('main', { products: [{ id: 1, category: 'Maps', supplierId: 1 }] });
  expect(outdated()).toEqual([false, true, true, true]);
  provider.commit('main', { sales });
  expect(outdated()).toEqual([true, true, true, true]);
});

test('a scan that a commit overtakes answers no later query', async () => {
  const { provider, engine, listen, total } = shop();
  listen();
  provider.hold = true;
  const early = engine.query(query);
  await expect.poll(() => provider.calls.length).toBe(1);
  provider.commit('main', { sales });
  provider.hold = false;
  const late = total();
  provider.calls[0].release();
  expect(engine.isOutdated(await early)).toBe(true);
  expect([await late, await total()]).toEqual([100, 100]);
});
