import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, chips, dashboard, record, shown, total } from '../../test/dashboard';

const france = { ...filter('country').in('FR'), source: 'sales' };
const scansBy = (provider, field) =>
  provider.calls.filter(({ scan }) => JSON.stringify(scan).includes(`"${field}"`));

test('a visual that joins paused runs no scan until it resumes', async () => {
  const { im, provider } = await dashboard();
  const visual = im.createVisual({ id: 'products', query: amountBy('product') });
  visual.pause();
  visual.register();
  await im.updateFilters([france]);
  await im.idle();
  expect(visual.getState().status).toBe('paused');
  expect(scansBy(provider, 'product')).toEqual([]);
  visual.resume();
  await im.idle();
  expect(shown(visual)).toEqual(['A 5', 'B 2']);
  expect(scansBy(provider, 'product')).toHaveLength(1);
});

test('a result stays through a pause until it is out of date, and is then set aside', async () => {
  const { im, provider, products } = await dashboard({ products: amountBy('product') });
  const before = products.getState();
  products.pause();
  expect(products.getState()).toBe(before);
  await im.updateFilters([france]);
  const aside = { result: undefined, staleResult: before.result };
  expect(products.getState()).toMatchObject({ status: 'paused', ...aside });
  provider.hold = true;
  products.resume();
  expect(products.getState()).toMatchObject({ status: 'loading', ...aside });
  await expect.poll(() => scansBy(provider, 'product')).toHaveLength(1);
  provider.calls.at(-1).release();
  await im.idle();
  expect(total(products)).toBe(7);
  expect(products.getState().staleResult).toBeUndefined();
});

test('new data is fetched when the pause ends', async () => {
  const { im, engine, provider, kpi } = await dashboard();
  kpi.pause();
  engine.invalidate('sales');
  await im.idle();
  expect([kpi.getState().status, provider.calls.length]).toEqual(['paused', 0]);
  kpi.resume();
  await im.idle();
  expect([total(kpi), provider.calls.length]).toEqual([63, 1]);
});

test('a paused visual gets no tiles', async () => {
  const visuals = { countries: amountBy('country'), products: amountBy('product') };
  const { provider, countries, products } = await dashboard(visuals);
  products.pause();
  await countries.prepare();
  expect(scansBy(provider, 'product')).toEqual([]);
  products.resume();
  await countries.prepare();
  expect(scansBy(provider, 'product')).toHaveLength(1);
});

test('a paused visual keeps its filter, and drills up', async () => {
  const drill = { where: { group1: ['country', 'city'] } };
  const { im, where, kpi } = await dashboard({ where: amountBy('country') }, { drill });
  await where.select({ country: 'US' });
  where.pause();
  expect([chips(im), total(kpi)]).toEqual([['Country IN US'], 24]);
  await where.drillUp();
  expect([where.getState().drill.level, total(kpi)]).toEqual([0, 63]);
  await im.undo();
  expect(where.getState()).toMatchObject({ status: 'paused', drill: { level: 1 } });
  where.resume();
  await im.idle();
  expect(shown(where)).toEqual(['Austin 16', 'Boston 8']);
});

test('events name no paused visual, and none follows when it catches up', async () => {
  const { im, products, kpi } = await dashboard({ products: amountBy('product') });
  const events = record(im, 'filter:added', 'filter:viz-finish');
  products.pause();
  await im.updateFilters([france]);
  products.resume();
  await im.idle();
  expect(events).toMatchObject([{ affectedVisuals: [kpi] }, { element: 'kpi', executed: true }]);
});

test('a pause aborts the running query, and finishes the change that waited for it', async () => {
  const { im, provider, kpi } = await dashboard();
  const events = record(im, 'filter:viz-finish');
  provider.hold = true;
  const change = im.updateFilters([france]);
  await expect.poll(() => provider.calls).toHaveLength(1);
  kpi.pause();
  await change;
  expect(events).toMatchObject([{ element: 'kpi', executed: false, data: undefined }]);
  await expect.poll(() => provider.calls[0].signal.aborted).toBe(true);
});

test('a paused visual reports which filters apply to it once its source is described', async () => {
  const { im } = await dashboard();
  await im.updateFilters([france]);
  const visual = im.createVisual({ id: 'visits', query: amountBy('town', { source: 'visits' }) });
  visual.pause();
  visual.register();
  expect((await im.getFiltersConditions(visual)).filters).toMatchObject([{ values: ['FR'] }]);
});
