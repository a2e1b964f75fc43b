import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, at, BY_MONTH, chips, dashboard, record, total } from '../../test/dashboard';

const FR = filter('country').in('FR');
const US = filter('country').in('US');
const VISUALS = {
  geo: amountBy('country'),
  bars: amountBy('country'),
  visits: amountBy('geo', { source: 'visits' }),
};
const DRILLED = ['Country IN FR', 'city IN Paris', 'product IN B'];

async function drilledDown(options) {
  const drill = { geo: { group1: ['country', 'city', 'product'] } };
  const setup = await dashboard(VISUALS, { drill, ...options });
  for (const row of [{ country: 'FR' }, { city: 'Paris' }, { product: 'B' }]) {
    await setup.geo.select(row);
  }
  return setup;
}

test.each([
  ['updateFilters', ({ im }) => im.updateFilters([US]), ['Country IN US']],
  ['setFilters', ({ im }) => im.setFilters([US]).then(() => im.applyFilters()), ['Country IN US']],
  ['removeFilter', ({ im }) => im.removeFilter(FR), []],
  ['disabling', ({ im }) => im.removeFilter(FR, { disable: true }), ['Country IN FR (off)']],
  ['flipFilter', ({ im }) => im.flipFilter(FR), ['Country NOT IN FR']],
  ['removeFilterValue', ({ im }) => im.removeFilterValue(FR, 0), []],
  [
    'another visual',
    ({ bars }) => bars.select({ country: 'US' }, { additive: true }),
    ['Country IN FR,US'],
  ],
  ['another source', ({ visits }) => visits.select({ geo: 'US' }), ['Country IN US']],
  [
    'a middle level',
    ({ im }) => im.updateFilters([filter('city').in('Lyon')]),
    ['Country IN FR', 'city IN Lyon'],
  ],
  [
    'a change while unmounted',
    ({ im, geo }) => (geo.unregister(), im.updateFilters([US])),
    ['Country IN US'],
  ],
])('%s drops what the path made below, in one undo step', async (_, change, expected) => {
  const setup = await drilledDown();
  await change(setup);
  expect(chips(setup.im)).toEqual(expected);
  await setup.im.undo();
  expect([chips(setup.im), total(setup.kpi)]).toEqual([DRILLED, 2]);
  await setup.im.redo();
  expect(chips(setup.im)).toEqual(expected);
});

test('filters from elsewhere stay, and so do those that the change asks for', async () => {
  const { im } = await drilledDown();
  await im.updateFilters([filter('product').in('A')]);
  await im.updateFilters([filter('country').in('FR', 'US'), filter('city').in('Paris')]);
  expect(chips(im)).toEqual(['Country IN FR,US', 'city IN Paris', 'product IN A']);
});

test('nothing goes if the selection is the same, or the change is refused or cancelled', async () => {
  const { im } = await drilledDown({ restrictions: [{ filter: 'Country', remove: false }] });
  await im.updateFilters([{ ...filter('geo').equal('FR'), source: 'visits' }]);
  await im.removeFilter(FR);
  const removals = record(im, 'filter:before-remove');
  im.on('filter:before-add', () => im.stopExecution());
  await im.updateFilters([US]);
  expect(chips(im)).toEqual(DRILLED);
  expect(removals[0].filters.map(({ field }) => field)).toEqual(['city', 'product']);
});

test('a protected filter stays, and a link restores all that it holds', async () => {
  const { im } = await drilledDown({ restrictions: [{ filter: 'product', remove: false }] });
  const link = im.getLink();
  await im.updateFilters([US]);
  expect(chips(im)).toEqual(['Country IN US', 'product IN B']);
  await im.restore(link);
  expect(chips(im)).toEqual(DRILLED);
});

test('a path that starts at a bucket follows a range in any spelling', async () => {
  const drill = { trend: { group1: ['day', 'city'] } };
  const { im, trend } = await dashboard({ trend: amountBy(BY_MONTH) }, { drill });
  await trend.select({ day: at('03-01') });
  await trend.select({ city: 'Lyon' });
  await im.updateFilters([filter('day').lt('2024-04-01'), filter('day').ge('2024-03-01')]);
  expect([trend.getState().drill.level, im.getFilters().length]).toEqual([1, 3]);
  await im.updateFilters([filter('day').ge('2024-02-01')]);
  expect(im.getFilters().map(({ field }) => field)).toEqual(['day', 'day']);
});
