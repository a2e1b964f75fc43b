import { filter } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { amountBy, at, BY_MONTH, chips, dashboard, record, total } from '../../test/dashboard';

const day = filter('day');
const country = filter('country');
const VISUALS = {
  months: amountBy(BY_MONTH),
  bars: amountBy('country'),
  visits: amountBy('geo', { source: 'visits' }),
};
const api =
  (...filters) =>
  ({ im }) =>
    im.updateFilters(filters);
const MARCH_DAYS = Array.from(
  { length: 31 },
  (_, i) => `2024-03-${String(i + 1).padStart(2, '0')}`,
);

/** Ways to select March, whose amounts add up to 14. */
const MARCH = {
  click: ({ months }) => months.select({ day: at('03-01') }),
  brush: ({ months }) => months.brush([at('04-01'), at('03-01')]),
  between: api(day.between('2024-03-01', '2024-03-31')),
  range: api(day.ge('2024-03-01').lt('2024-04-01')),
  bounds: api(day.le('2024-03-31'), day.gt('2024-02-29')),
  days: api(day.in(...MARCH_DAYS)),
  preset: api({ field: 'day', operation: 'RELATIVE', values: ['This month'] }),
};

/** Ways to select the US, whose amounts add up to 24. */
const US = {
  click: ({ bars }) => bars.select({ country: 'US' }),
  otherSource: ({ visits }) => visits.select({ geo: 'US' }),
  in: api(country.in('US')),
  equal: api(country.equal('US')),
  between: api(country.between('US', 'US')),
  otherField: api(filter('geo').in('US')),
};

/** What a total shows after each way of selecting. */
async function outcomes(ways, { rule, restrictions, ...own }) {
  const seen = {};
  for (const [name, select] of Object.entries(ways)) {
    const setup = await dashboard(
      { ...VISUALS, kpi: { query: amountBy(), defaultRule: rule, ...own } },
      { restrictions, engineOptions: { now: () => Date.parse('2024-03-31T12:00:00Z') } },
    );
    await select(setup);
    const { status } = setup.kpi.getState();
    seen[name] = status === 'ready' ? total(setup.kpi) : status;
  }
  return seen;
}
const always = (ways, value) => Object.fromEntries(Object.keys(ways).map((name) => [name, value]));

test.each([
  [{ staticFilters: [day.between('2024-01-01', '2024-01-31')] }, 1],
  [{ staticFilters: [day.ge('2024-01-01'), day.lt('2024-02-01')] }, 1],
  [{ staticFilters: [day.equal('2024-01-15')] }, 1],
  [{ staticFilters: [day.ge('2024-03-10')] }, 12],
  [{ staticFilters: [day.notIn('2024-03-20')] }, 2],
  [{ onlyWithFilters: [{ filter: 'day', with: ['2024-03-20'] }] }, 14],
  [{ onlyWithFilters: [{ filter: 'day', withAny: ['2024-04-01', '2024-02-29'] }] }, 'blocked'],
  [{ onlyWithFilters: [{ filter: 'day' }], staticFilters: [day.in('2024-01-15')] }, 'blocked'],
  [{ restrictions: [{ filter: 'day', add: false }] }, 63],
])('March in any spelling, under %j, gives %s', async (settings, expected) => {
  expect(await outcomes(MARCH, settings)).toEqual(always(MARCH, expected));
});

test.each([
  [{ staticFilters: [country.equal('FR')] }, 7],
  [{ staticFilters: [country.in('FR', 'DE')] }, 39],
  [{ staticFilters: [country.between('E', 'V')] }, 24],
  [{ restrictions: [{ filter: 'country', add: false }] }, 63],
  [{ restrictions: [{ filter: 'geo', add: false }] }, 63],
  [{ rule: { serverFilters: ['geo'] } }, 24],
  [{ onlyWithFilters: [{ filter: 'country', with: ['US'] }] }, 24],
  [{ onlyWithFilters: [{ filter: 'country' }], rule: { serverFilters: ['day'] } }, 'blocked'],
  [{ onlyWithFilters: [{ filter: 'country' }], rule: { receive: false } }, 'blocked'],
])('the US in any spelling, under %j, gives %s', async (settings, expected) => {
  expect(await outcomes(US, settings)).toEqual(always(US, expected));
});

describe('a filter from another source', () => {
  test('meets dependsOn, and is removed by the name in this one', async () => {
    const restrictions = [{ filter: 'city', dependsOn: 'country' }];
    const { im, visits, kpi } = await dashboard(VISUALS, { restrictions });
    await visits.select({ geo: 'US' });
    await im.updateFilters([filter('city').in('Boston')]);
    expect(total(kpi)).toBe(8);
    await im.removeFilter(country.in());
    expect(chips(im)).toEqual([]);
  });

  test('does not unblock a visual whose source lacks its field', async () => {
    const query = { source: 'stock', groupBy: 'depot' };
    const { im, stock } = await dashboard({
      stock: { query, onlyWithFilters: [{ filter: 'Country' }] },
    });
    await im.updateFilters([country.in('US')]);
    expect(stock.getState().status).toBe('blocked');
  });
});

test('the same values in another order change nothing', async () => {
  const { im } = await dashboard();
  const ranges = (...values) => ({ field: 'amount', operation: 'GE,LT', values });
  await im.updateFilters([country.in('FR', 'US'), ranges(1, 2, 8, 9)]);
  const state = im.getState();
  const events = record(im, 'filter:before-add', 'filter:added');
  const reordered = [ranges(8, 9, 1, 2), country.in('US', 'FR', 'US')];
  await im.updateFilters(reordered);
  await im.setFilters(reordered, true);
  await im.applyFilters();
  await im.restore({ version: 1, filters: reordered });
  expect(events).toEqual([]);
  expect(im.getState()).toBe(state);
});

test('two bounds are drawn and cleared as a brush', async () => {
  const { im, months } = await dashboard(VISUALS, { rules: { months: { clientFilters: true } } });
  await MARCH.bounds({ im });
  expect(months.getState().range).toEqual([at('03-01'), at('04-01')]);
  await months.brush(null);
  expect(chips(im)).toEqual([]);
});
