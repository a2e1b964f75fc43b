import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, chips, dashboard, highlighted, shown, total } from '../../test/dashboard';

const tables = {
  sales: Object.entries({ A: 9, B: 5, C: 1 }).map(([country, amount]) => ({ country, amount })),
};
const topTwo = amountBy('country', { orderBy: [{ field: 'amount', desc: true }], limit: 2 });

test('a top N shows a selected member from beyond its limit, until it is deselected', async () => {
  const { top, kpi } = await dashboard({ top: topTwo }, { tables });
  await top.select({ country: 'A' });
  expect(shown(top)).toEqual(['A 9', 'B 5']);
  await top.select({ country: 'C' }, { additive: true });
  expect(shown(top)).toEqual(['A 9', 'B 5', 'C 1']);
  expect(highlighted(top)).toEqual(['A', 'C']);
  expect(total(kpi)).toBe(10);
  await top.select({ country: 'C' }, { additive: true });
  expect(shown(top)).toEqual(['A 9', 'B 5']);
});

test('clicks on marks that are shown run no query on their own visual', async () => {
  const { top, kpi, provider } = await dashboard({ top: topTwo }, { tables });
  kpi.unregister();
  await top.select({ country: 'A' });
  expect(provider.calls).toHaveLength(0);
  await top.select({ country: 'C' }, { additive: true });
  await top.select({ country: 'B' }, { additive: true });
  await top.select({ country: 'B' });
  expect(provider.calls).toHaveLength(1);
});

test('a selected member stays when another filter pushes it out of the top', async () => {
  const { im, top } = await dashboard({ top: { ...topTwo, limit: 1 } });
  await im.updateFilters([filter('product').in('B')]);
  await top.select({ country: 'DE' });
  await im.updateFilters([filter('product').in('A', 'B')]);
  await top.select({ country: 'FR' }, { additive: true });
  await im.updateFilters([filter('amount').gt(1)]);
  expect(shown(top)).toEqual(['DE 32', 'FR 6']);
});

test('a default rule holds until the dashboard sets the same key', async () => {
  const list = { query: topTwo, defaultRule: { clientFilters: true } };
  const { im, list: visual } = await dashboard({ list }, { tables });
  await im.updateFilters([filter('country').in('C')]);
  expect(shown(visual)).toEqual(['A 9', 'B 5', 'C 1']);
  im.addRule('list', { clientFilters: false });
  await im.idle();
  expect(shown(visual)).toEqual(['C 1']);
});

test('a plain click on a header drops what the same visual had selected on its other groups', async () => {
  const { im, grid } = await dashboard({ grid: amountBy(['country', 'city']) });
  await grid.select({ country: 'FR', city: 'Paris' });
  await grid.select({ country: 'FR' });
  expect(chips(im)).toEqual(['Country IN FR']);
});
