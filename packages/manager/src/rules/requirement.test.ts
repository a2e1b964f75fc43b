import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, dashboard, total } from '../../test/dashboard';

const country = filter('country');
const A = filter('product').in('A');
const needing = (onlyWithFilters, rest) =>
  dashboard({ kpi: { query: amountBy(), onlyWithFilters, ...rest } });

test('no query runs until the filter is there, and the result goes with it', async () => {
  const { im, kpi, provider } = await needing([{ filter: 'Country' }]);
  await im.updateFilters([A]);
  expect(kpi.getState()).toMatchObject({
    status: 'blocked',
    message: 'Filter by Country to see this.',
  });
  expect(provider.calls).toEqual([]);
  await im.updateFilters([country.in('FR')]);
  expect([total(kpi), kpi.getState().message]).toEqual([5, undefined]);
  await im.removeFilter(country.in(), { disable: true });
  expect(kpi.getState()).toMatchObject({ status: 'blocked', result: undefined });
});

const all = [{ filter: 'Country', with: ['FR', 'US'] }];
const any = [{ filter: 'country', withAny: ['FR', 'US'] }];
const either = [{ filter: 'Country' }, { filter: 'product' }];
const both = [{ filter: 'Country', andFilters: [{ filter: 'product', with: ['A'] }] }];

test.each([
  [all, [country.in('FR')], 'blocked'],
  [all, [country.in('US', 'DE', 'FR')], 'ready'],
  [all, [country.notIn('FR', 'US')], 'blocked'],
  [any, [country.in('DE')], 'blocked'],
  [any, [country.in('DE', 'US')], 'ready'],
  [either, [A], 'ready'],
  [both, [country.in('FR')], 'blocked'],
  [both, [country.in('FR'), A], 'ready'],
  [[], [], 'ready'],
])('%j under %j is %s', async (requirements, filters, status) => {
  const { im, kpi } = await needing(requirements);
  await im.updateFilters(filters);
  expect(kpi.getState().status).toBe(status);
});

test('the message says what is needed, unless the visual has its own', async () => {
  const usual = await needing([...any, ...both]);
  const own = await needing(any, { onlyWithFiltersMsg: 'Pick one' });
  expect([usual, own].map(({ kpi }) => kpi.getState().message)).toEqual([
    'Filter by country (FR or US) or Country and product (A) to see this.',
    'Pick one',
  ]);
});

test.each([[['Country']], [[{ filter: 'a', with: 'FR' }]], [[{ filter: 'a', withany: [] }]]])(
  '%j is the error of its visual',
  async (requirements) => {
    const { kpi } = await needing(requirements);
    expect(kpi.getState().error.message).toContain('onlyWithFilters of visual "kpi"');
  },
);
