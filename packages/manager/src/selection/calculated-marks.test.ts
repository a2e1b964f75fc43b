import { contextValue, extract, filter, growth, member, sum } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import {
  amountBy,
  BY_MONTH,
  chips,
  dashboard,
  record,
  SALES,
  shown,
  total,
} from '../../test/dashboard';

const SHIFT = { additive: true };
const rowsOf = (visual) => visual.getState().result.rows;
const selected = (visual) => rowsOf(visual).map(visual.getState().isSelected);

describe('"Other"', () => {
  const data = [
    ['A', 9],
    ['B', 3],
    [null, 2],
    ['Other', 1],
  ].map(([name, amount]) => ({ name, amount }));
  const setUp = (top) =>
    dashboard(
      {
        bars: amountBy({ field: 'name', top, other: true }, { source: 't' }),
        kpi: amountBy([], { source: 't' }),
      },
      { tables: { t: data } },
    );

  test('selects every member that it gathers, and clears on a second click', async () => {
    const { im, bars, kpi } = await setUp(1);
    await bars.select(rowsOf(bars)[1]);
    expect([total(kpi), selected(bars)]).toEqual([6, [false, true]]);
    await bars.select(rowsOf(bars)[1]);
    expect([total(kpi), chips(im)]).toEqual([15, []]);
  });

  test('joins and leaves a selection of members', async () => {
    const { bars, kpi } = await setUp(2);
    const [a, , other] = rowsOf(bars);
    await bars.select(a);
    await bars.select(other, SHIFT);
    expect([total(kpi), selected(bars)]).toEqual([12, [true, false, true]]);
    await bars.select(other, SHIFT);
    expect([total(kpi), selected(bars)]).toEqual([9, [true, false, false]]);
  });
});

test('a subtotal filters by the groups that it has, and the grand total by none', async () => {
  const { im, pivot, kpi } = await dashboard({
    pivot: amountBy(['country', 'city'], { rollup: true }),
  });
  await pivot.select(rowsOf(pivot)[0]);
  expect(chips(im)).toEqual([]);
  await pivot.select(rowsOf(pivot).find((row) => row.country === 'FR' && row.$totals));
  expect([chips(im), total(kpi)]).toEqual([['Country IN FR'], 7]);
});

test('a mark in a set filters by its member', async () => {
  const { im, bars } = await dashboard({
    bars: amountBy({ field: 'product', as: 'set', sets: { late: ['C', 'B'] } }),
  });
  await bars.select(rowsOf(bars)[0]);
  expect([chips(im), selected(bars)]).toEqual([['product IN C'], [true, false]]);
});

test('a field that a query adds filters the other queries that add it', async () => {
  const fields = { month: { value: extract('day', 'MONTH') } };
  const { months, same, kpi } = await dashboard({
    months: amountBy('month', { fields }),
    same: amountBy([], { fields }),
  });
  await months.select({ month: 3 });
  expect([total(same), total(kpi)]).toEqual([14, 63]);
});

describe('a derived field', () => {
  const region = (country) => (country === 'US' ? 'America' : 'Europe');
  const setUp = (field) =>
    dashboard(
      { bars: amountBy('region') },
      { engineOptions: { sources: { sales: { data: SALES, fields: { region: field } } } } },
    );

  test('of buckets filters the dashboard, from a tile', async () => {
    const { engine, bars, kpi } = await setUp({ bucket: member('country').map(region) });
    await bars.prepare();
    await bars.select({ region: 'Europe' });
    expect(total(kpi)).toBe(39);
    expect((await engine.explain(kpi.getState().query)).scans.at(-1).answeredBy).toBe('tile');
  });

  test('with no reverse gives a notification and no filter', async () => {
    const { im, bars, kpi } = await setUp({ dependencies: ['country'], function: region });
    const notices = record(im, 'notification');
    await bars.select({ region: 'Europe' });
    expect([chips(im), total(kpi)]).toEqual([[], 63]);
    expect(notices).toMatchObject([{ message: expect.stringContaining('has no reverse') }]);
  });
});

test("growth follows the dashboard's filters", async () => {
  const measures = { change: growth(sum('amount'), { using: 'day', offset: '-2 months' }) };
  const { im, change, trend } = await dashboard({
    change: amountBy([], { measures }),
    trend: amountBy(BY_MONTH),
  });
  expect(rowsOf(change)).toEqual([{ change: null }]);
  await trend.select({ day: '2024-03-01T00:00:00.000Z' });
  await im.updateFilters([filter('country').in('FR')]);
  expect(rowsOf(change)).toEqual([{ change: 500 }]);
});

test('a relative filter keeps its name, and drills by the window that it now stands for', async () => {
  const { im, trend } = await dashboard(
    { trend: amountBy(BY_MONTH) },
    { drill: { trend: { group1: 'AUTO' } }, engineOptions: { now: '2024-04-10' } },
  );
  await im.updateFilters([filter('day').relative('Previous month')]);
  expect(shown(trend)).toEqual(['2024-03-01 2', '2024-03-20 12']);
  expect(im.getFilterTemplate()).toContain('Previous month');
  await im.restore(im.getLink());
  expect(chips(im)).toEqual(['day RELATIVE Previous month']);
});

test('a visual fed by a chain follows the filters, and the data of its earlier steps', async () => {
  const after = [
    {
      name: 'visited',
      query: { source: 'visits', groupBy: 'town' },
      handler: ({ data, filters }) =>
        void filters.push(filter('city').in(data.visited.map((row) => row.town))),
    },
  ];
  const { im, engine, fed } = await dashboard({ fed: amountBy('city', { after }) });
  expect(shown(fed)).toEqual(['Boston 8', 'Paris 3']);
  await im.updateFilters([filter('product').in('A')]);
  engine.setSource('visits', [{ town: 'Paris' }, { town: 'Lyon' }]);
  await im.idle();
  expect(shown(fed)).toEqual(['Lyon 4', 'Paris 1']);
});

test("context values reach every visual with no new scan, and a query's own win", async () => {
  const measures = { amount: sum('amount').multiply(contextValue('rate')) };
  const { im, provider, shared, own } = await dashboard(
    { shared: amountBy([], { measures }), own: amountBy([], { measures, context: { rate: 1 } }) },
    { context: { rate: 2 } },
  );
  expect([total(shared), total(own)]).toEqual([126, 63]);
  im.setContext({ rate: 10 });
  expect([total(shared), total(own), provider.calls]).toEqual([630, 63, []]);
});
