import { createDatastore } from '@imkit/datastore';
import { createEngine, filter, httpProvider, onBranch, sum } from '@imkit/engine';
import { createInteractionManager } from '@imkit/manager';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHandler, toNodeListener } from '../src';
import { listen } from './listen';

vi.setConfig({ testTimeout: 60_000 });
const PATIENCE = { timeout: 20_000 };
const amount = sum('amount');

/** A dashboard on the branch `plan`, with a datastore and its server behind a real socket. */
async function open() {
  const datastore = await createDatastore({
    stores: {
      sales: { fields: { city: 'string', productId: 'int', amount: 'int' }, key: ['city'] },
      products: { fields: { id: 'int', category: 'string' }, key: ['id'] },
    },
    references: { product: { from: 'sales', to: 'products', on: { productId: 'id' } } },
  });
  const sell = (branch, city, amount) =>
    datastore.branch(branch).transaction((tx) => tx.add('sales', [{ city, productId: 1, amount }]));
  await datastore.transaction((tx) => tx.add('products', [{ id: 1, category: 'Books' }]));
  await sell('main', 'Paris', 1);
  await sell('main', 'Lyon', 2);
  await datastore.createBranch('plan', { readers: ['*'] });

  const serve = (port?: number) => {
    const engine = createEngine({
      sources: { sales: { provider: datastore }, rows: [{ amount: 9 }] },
    });
    return listen(toNodeListener(createHandler({ engine, datastore, public: true })), port);
  };
  const site = { server: await serve() };
  const scans = [];
  const provider = httpProvider({
    url: site.server.url,
    fetch(url, init) {
      const { scan } = JSON.parse(init.body as string);
      if (scan) scans.push(scan);
      return fetch(url, init);
    },
  });
  const engine = createEngine({ sources: { sales: { provider }, rows: { provider } } });
  const im = createInteractionManager({ engine, branch: 'plan' });
  const measures = { amount, base: onBranch(amount, 'main') };
  const visuals = [
    im.register({ id: 'both', query: { source: 'sales', groupBy: 'product.category', measures } }),
    im.register({ id: 'rows', query: { source: 'rows', measures: { amount } } }),
  ];
  onTestFinished(async () => {
    im.dispose();
    await site.server.close();
    await datastore.close();
  });
  await im.idle();
  const screen = () =>
    visuals.flatMap((visual) => {
      const { result, error } = visual.getState();
      return error?.code ?? result.rows.map((row) => Object.values(row).map(String).join(' '));
    });
  const shows = (...lines) => expect.poll(screen, PATIENCE).toEqual(lines);
  return { datastore, im, sell, shows, site, serve, scans };
}

test('commits on either branch, and to a joined store, reach a filtered dashboard', async () => {
  const { datastore, im, sell, shows } = await open();
  await shows('Books 3 3', '9');
  await im.updateFilters([filter('city').in('Paris')]);
  await sell('plan', 'Paris', 4);
  await shows('Books 4 1', '9');
  await datastore.transaction((tx) => tx.add('products', [{ id: 1, category: 'Toys' }]));
  await shows('Books 4 null', 'Toys null 1', '9');
  await datastore.deleteBranch('plan');
  await shows('UNKNOWN_BRANCH', '9');
});

test('a commit to a joined store loads only the visuals that use its fields', async () => {
  const { datastore, im, shows, scans } = await open();
  im.register({ id: 'cities', query: { source: 'sales', groupBy: 'city', measures: { amount } } });
  await im.idle();
  scans.length = 0;
  const toys = { id: 1, category: 'Toys' };
  await datastore.branch('plan').transaction((tx) => tx.add('products', [toys]));
  await shows('Books null 3', 'Toys 3 null', '9');
  await im.idle();
  expect(scans).toMatchObject([{ branch: 'plan', groups: [{ name: 'product.category' }] }]);
});

test('a commit made while the server was away shows once it is back', async () => {
  const { sell, shows, site, serve } = await open();
  await site.server.close();
  await sell('plan', 'Nice', 8);
  site.server = await serve(site.server.port);
  await shows('Books 11 3', '9');
});
