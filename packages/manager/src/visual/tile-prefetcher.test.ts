import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, at, BY_MONTH, dashboard, settle, shown, total } from '../../test/dashboard';

const BARS = amountBy('country');

test('after prepare, clicks are answered at once on every source, with no provider call', async () => {
  const visits = amountBy('town', { source: 'visits' });
  const { im, bars, kpi, towns, provider } = await dashboard({ bars: BARS, towns: visits });
  await im.updateFilters([filter('product').in('A')]);
  await bars.select({ country: 'DE' });
  void bars.prepare();
  await im.idle();
  provider.calls.length = 0;
  void bars.select({ country: 'US' });
  expect([total(kpi), shown(towns)]).toEqual([8, ['Boston 400']]);
  void bars.select({ country: 'FR' }, { additive: true });
  expect([total(kpi), provider.calls]).toEqual([13, []]);
});

test('a drag on a visual with series makes no provider call', async () => {
  const visuals = { trend: amountBy([BY_MONTH, 'product']), days: amountBy(BY_MONTH) };
  const drill = { trend: { group1: 'AUTO' }, days: { group1: 'AUTO' } };
  const { trend, kpi, days, provider } = await dashboard(visuals, { drill });
  await trend.prepare();
  provider.calls.length = 0;
  const totals = ['02-01', '03-01', '04-01'].map((end) => {
    void trend.brush([at('01-01'), at(end)], { dragging: true });
    return [total(kpi), total(days)];
  });
  expect([totals.flat(), provider.calls]).toEqual([[1, 1, 33, 33, 47, 47], []]);
});

test('the tile is for the level that a click takes another visual to', async () => {
  const drill = { geo: { group1: ['country', 'city'] } };
  const { bars, geo, provider } = await dashboard({ bars: BARS, geo: BARS }, { drill });
  await bars.prepare();
  provider.calls.length = 0;
  void bars.select({ country: 'US' });
  expect([shown(geo), provider.calls]).toEqual([['Austin 16', 'Boston 8'], []]);
});

test('no tile is fetched for a visual that the click would not query', async () => {
  const visuals = {
    bars: BARS,
    twin: BARS,
    stock: { source: 'stock', groupBy: 'depot' },
    blocked: { query: amountBy('city'), onlyWithFilters: [{ filter: 'product' }] },
  };
  const rules = { kpi: { receive: false }, twin: { clientFilters: true } };
  const { bars, provider } = await dashboard(visuals, { rules });
  await bars.prepare();
  expect(provider.calls).toEqual([]);
});

test('entering another visual aborts the tiles that are not fetched yet', async () => {
  const { im, bars, kpi, provider } = await dashboard({ bars: BARS, cities: amountBy('city') });
  provider.hold = true;
  void bars.prepare();
  await settle();
  void kpi.prepare();
  await im.idle();
  expect(provider.calls.map(({ signal }) => signal.aborted)).toEqual([true]);
});
