import { count, createEngine, filter } from '@imkit/engine';
import { afterAll, expect, it } from 'vitest';
import { openShop } from '../../test/open';
import { createDatastore, type StoreQuery } from '..';

const datastore = await createDatastore({
  stores: {
    t: {
      fields: { k1: 'int', k2: 'string', a: 'int', b: 'date', c: 'int', common: 'boolean' },
      key: ['k1', 'k2'],
      indexes: ['c', ['a', 'b'], 'common'],
    },
  },
});
const rows = Array.from({ length: 6000 }, (_, i) => ({
  ...{ k1: i >> 1, k2: `k${i % 2}`, a: i % 100, b: `2024-01-0${1 + (i % 3)}` },
  ...{ c: i % 1000, common: i % 6 > 0 },
}));
await datastore.transaction((tx) => tx.add('t', rows));
afterAll(() => datastore.close());

const b = '2024-01-02';

it.each<[StoreQuery, string, number]>([
  [{ where: { k1: 5, k2: 'k1' } }, 'Unique index look-up on (k1, k2)', 1],
  [{ where: { c: 7 } }, 'Secondary index look-up on (c)', 6],
  [{ where: { c: { $in: [7, 90] } } }, 'Secondary index look-up on (c)', 12],
  [{ where: { b, a: 7 } }, 'Secondary index look-up on (a, b)', 20],
  [{ where: { a: { $in: [7, 9] }, b } }, 'Secondary index look-up on (a, b)', 40],
  [{ where: { a: 7, b, k1: { $lt: 1500 } } }, 'Secondary index look-up on (a, b)', 10],
  [{ where: { a: 7, b }, orderBy: ['c'], limit: 3 }, 'Secondary index look-up on (a, b)', 3],
  [{ where: { a: 7 } }, 'Scan', 60],
  [{ where: { common: true } }, 'Scan, though there is an index on (common)', 5000],
])('reports what DuckDB did for %j', async (query, summary, size) => {
  const plan = await datastore.plan('t', query as never);
  expect(plan).toMatchObject({ summary, access: summary.startsWith('Scan') ? 'scan' : 'index' });
  expect(await datastore.query('t', query as never)).toHaveLength(size);
});

it('narrows the scan of a dashboard through a composite index', async () => {
  const engine = createEngine({ sources: { t: { provider: datastore } } });
  const filters = [filter('a').in(7), filter('b').equal(b), filter('k1').lt(1500)];
  const result = await engine.query({ source: 't', measures: { n: count() }, filters });
  expect(result.rows).toEqual([{ n: 10 }]);
  engine.dispose();

  const column = (name: string) => ({ kind: 'column', type: 'integer', name }) as const;
  const where = [{ kind: 'in', of: column('c'), values: [7] }] as const;
  const scan = { table: 't', joins: [], where, groups: [column('k1')], aggregates: [] };
  expect((await datastore.explain!(scan)).sql).toContain('WHERE "c" IN');
});

it('recommends the indexes that queries, writes and dashboards lacked, by demand', async () => {
  const shop = await openShop();
  const engine = createEngine({ sources: { sales: { provider: shop } } });
  await shop.get('sales', { id: 1 });
  await shop.count('sales', { where: { productId: 10, amount: { $gt: 1 } } });
  await shop.query('sales', { where: { city: 'Lyon', productId: 10 } });
  await shop.transaction(async (tx) => {
    await tx.update('sales', { where: { city: 'Nice' }, set: { amount: 1 } });
    await tx.remove('sales', { where: { city: 'Metz' } });
  });
  await engine.query({
    source: 'sales',
    measures: { n: count() },
    filters: [filter('city').in('Lyon')],
  });
  engine.dispose();
  expect(shop.recommendIndexes()).toEqual([
    { store: 'sales', fields: ['city'], count: 3 },
    { store: 'sales', fields: ['city', 'productId'], count: 1 },
  ]);
});
