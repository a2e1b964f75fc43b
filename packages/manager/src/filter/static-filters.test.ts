import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, dashboard, highlighted, total } from '../../test/dashboard';

const country = filter('country');
const alone = (fixed) => ({ ...fixed, coexistent: false });

test.each([
  ['the same operation is blocked', country.in('FR'), country.in('US'), 7, false],
  ['another operation coexists', country.notIn('DE'), country.in('US', 'DE'), 24, true],
  ['NOT IN coexists with NOT IN', country.notIn('DE'), country.notIn('US'), 7, true],
  ['coexistent: false blocks any', alone(country.notIn('DE')), country.in('US'), 31, false],
  ['another field is untouched', alone(country.in('FR')), filter('product').in('A'), 5, true],
])('%s', async (_, fixed, sent, expected, isKept) => {
  const { im, kpi } = await dashboard({ kpi: { query: amountBy(), staticFilters: [fixed] } });
  await im.updateFilters([sent]);
  expect(total(kpi)).toBe(expected);
  expect(im.evaluateQueryFilters([sent], [fixed])).toEqual(isKept ? [sent] : []);
});

test("a query's own filters block nothing", async () => {
  const { im, kpi } = await dashboard({ kpi: amountBy([], { filters: [country.in('FR', 'US')] }) });
  await im.updateFilters([country.in('US', 'DE')]);
  expect(total(kpi)).toBe(24);
});

test('a visual still highlights its own click on a static field', async () => {
  const staticFilters = [country.in('FR', 'US')];
  const { bars } = await dashboard({ bars: { query: amountBy('country'), staticFilters } });
  await bars.select({ country: 'US' });
  expect([highlighted(bars), total(bars)]).toEqual([['US'], 31]);
});
