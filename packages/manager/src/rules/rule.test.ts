import { filter } from '@imkit/engine';
import { describe, expect, test, vi } from 'vitest';
import { amountBy, chips, dashboard, highlighted, record, total } from '../../test/dashboard';

const FR = filter('country').in('FR');
const A = filter('product').in('A');
const withRule = (rule) => dashboard({ bars: amountBy('country') }, { rules: { bars: rule } });
const ids = (events) => events.map(({ element }) => element);

test('receive: false leaves the visual as it is, with no viz-finish', async () => {
  const { im, bars } = await withRule({ receive: false });
  const finished = record(im, 'filter:viz-finish');
  const before = bars.getState();
  await im.updateFilters([FR, A]);
  expect(bars.getState()).toBe(before);
  expect(ids(finished)).toEqual(['kpi']);
});

test('remove: false keeps a removed filter until another replaces it', async () => {
  const { im, bars } = await withRule({ remove: false });
  await im.updateFilters([A, filter('amount').gt(1)]);
  const before = bars.getState();
  await im.removeFilter(A);
  await im.deleteAllFilters();
  expect(bars.getState()).toBe(before);
  await im.updateFilters([filter('product').in('B')]);
  expect(total(bars)).toBe(34);
});

test('trigger: false makes clicks, brushes and hovering do nothing', async () => {
  const { im, bars, provider } = await withRule({ trigger: false });
  await Promise.all([bars.select({ country: 'FR' }), bars.brush(['A', 'Z']), bars.prepare()]);
  expect([chips(im), provider.calls]).toEqual([[], []]);
});

test('a client filter runs no query and has no viz-finish', async () => {
  const { im, bars, kpi, provider } = await withRule({ clientFilters: true });
  kpi.unregister();
  const events = record(im, 'filter:added', 'filter:viz-finish');
  await im.updateFilters([FR]);
  expect([highlighted(bars), total(bars), provider.calls]).toEqual([['FR'], 63, []]);
  expect(events).toMatchObject([{ name: 'filter:added', affectedVisuals: [] }]);
});

test('serverFilters can name a field by its label', async () => {
  const { im, bars } = await withRule({ serverFilters: ['Country'] });
  await im.updateFilters([FR, A]);
  expect(total(bars)).toBe(7);
});

describe('filterConditions', () => {
  test('gets the filter and the visual, and its client filter finishes at once', async () => {
    const filterConditions = vi.fn(() => ({ execute: false, client: true }));
    const { im, bars } = await withRule({ filterConditions });
    const finished = record(im, 'filter:viz-finish');
    void im.updateFilters([FR]);
    expect(finished).toMatchObject([{ element: 'bars', executed: false, error: false }]);
    expect(filterConditions).toHaveBeenCalledWith(im.getFilters()[0], bars);
    expect(highlighted(bars)).toEqual(['FR']);
  });

  test.each([
    [() => JSON.parse('{'), 'JSON'],
    [() => undefined, 'filterConditions of visual "bars" returned undefined'],
  ])('that fails is the error of its visual alone', async (filterConditions, message) => {
    const { im, bars, kpi } = await withRule({ filterConditions });
    await im.updateFilters([FR]);
    expect(bars.getState().error.message).toContain(message);
    expect(total(kpi)).toBe(7);
    await im.deleteAllFilters();
    expect(total(bars)).toBe(63);
  });
});

test('addRule and removeRule apply to the filters that are there', async () => {
  const { im, kpi } = await dashboard();
  await im.updateFilters([FR]);
  im.addRule('kpi', { receive: false });
  await im.idle();
  expect(total(kpi)).toBe(63);
  im.removeRule('kpi');
  await im.idle();
  expect(total(kpi)).toBe(7);
});

test.each([
  [
    { recieve: false },
    'Unknown option "recieve" in the rule of visual "bars". Did you mean "receive"?',
  ],
  [{ trigger: 'no' }, 'trigger is "no" in the rule of visual "bars". Give true or false.'],
  [{ serverFilters: 'city' }, 'Give an array of field names.'],
  [{ filterConditions: true }, 'Give a function'],
  [null, 'null cannot be the rule of visual "bars"'],
])('the rule %j is refused', async (rule, message) => {
  await expect(withRule(rule)).rejects.toThrow(message);
});
