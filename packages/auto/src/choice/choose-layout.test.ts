import { createEngine, memoryProvider } from '@imkit/engine';
import { expect, test, vi } from 'vitest';
import { profileSource } from '../profile/profile-source';
import { chooseLayout } from './choose-layout';

const COUNT = { aggregate: 'count' };

/** Rows from a function for each field. */
function table(length, columns) {
  return Array.from({ length }, (_, i) =>
    Object.fromEntries(Object.entries(columns).map(([name, value]) => [name, value(i)])),
  );
}

async function layoutOf(source, limit = 8) {
  const engine = createEngine({ sources: { source } });
  const { fields } = await engine.catalogue('source');
  return chooseLayout(await profileSource(engine, 'source', fields), limit);
}

const panelsOf = async (length, columns) => (await layoutOf(table(length, columns))).panels;
const day = (i) => new Date(Date.UTC(2020, 0, 1 + i)).toISOString().slice(0, 10);

test('sales get totals, a trend, bars and histograms', async () => {
  const sales = table(301, {
    order_id: (i) => 5000 + 3 * i,
    day: (i) => day(i % 60),
    region: (i) => ['North', 'South', 'East'][i % 3],
    unit_price: (i) => 1.5 + (i % 20),
    amount: (i) => i,
  });
  const metric = { aggregate: 'sum', field: 'amount' };
  expect(await layoutOf(sales)).toEqual({
    metrics: [COUNT, metric, { aggregate: 'mean', field: 'unit_price' }],
    panels: [
      { kind: 'trend', group: { field: 'day', granularity: 'DAY' }, metric },
      { kind: 'bars', field: 'region', metric, vertical: true },
      { kind: 'histogram', field: 'amount', step: 10 },
      { kind: 'histogram', field: 'unit_price', step: 1 },
    ],
  });
});

test.each([
  ['HOUR', 100, (i) => new Date(Date.UTC(2020, 0, 1, i))],
  ['DAY', 100, day],
  ['WEEK', 700, day],
  ['MONTH', 24, (i) => new Date(Date.UTC(2020, i))],
  ['MONTH', 3000, day],
  ['QUARTER', 12, (i) => new Date(Date.UTC(2020, 3 * i))],
  ['YEAR', 10, (i) => `${2000 + i}-01-01`],
])('a trend goes by %s over %i times', async (granularity, length, when) => {
  expect(await panelsOf(length, { when })).toMatchObject([{ group: { granularity } }]);
});

test('a row for each year and member gives a line of means for each member', async () => {
  const [trend, bars] = await panelsOf(30, {
    year: (i) => 1990 + Math.floor(i / 3),
    firm: (i) => 'ABC'[i % 3],
    price: (i) => i + 0.5,
  });
  const metric = { aggregate: 'mean', field: 'price' };
  expect(trend).toEqual({ kind: 'trend', group: { field: 'year' }, metric, split: 'firm' });
  expect(bars).toEqual({ kind: 'bars', field: 'firm', metric, vertical: true });
});

test('events that only look like a series by their number are counted in one line', async () => {
  const [trend] = await panelsOf(29, {
    year: (i) => 1990 + (i % 10),
    size: (i) => 'SML'[(i % 10) % 3],
    speed: (i) => i + 0.5,
  });
  expect(trend).toEqual({ kind: 'trend', group: { field: 'year' }, metric: COUNT });
});

test('an outlier does not stretch a histogram', async () => {
  // The middle 80% is 10 to 90, and twice its width past that is 250.
  expect(await panelsOf(101, { weight: (i) => (i === 100 ? 1e9 : i) })).toEqual([
    { kind: 'histogram', field: 'weight', step: 20, within: [0, 260] },
  ]);
});

test.each([
  [5, { kind: 'bars', field: 'city', metric: COUNT }],
  [40, { kind: 'bars', field: 'city', metric: COUNT, limit: 10 }],
  [200, { kind: 'slicer', field: 'city', metric: COUNT }],
])('a category of %i values gets %j', async (values, panel) => {
  expect(await panelsOf(1000, { city: (i) => `City ${i % values}` })).toEqual([panel]);
});

test('a histogram of a half-empty field keeps to its values', async () => {
  expect(await panelsOf(200, { weight: (i) => (i < 100 ? i : null) })).toEqual([
    { kind: 'histogram', field: 'weight', step: 5, within: [0, 100] },
  ]);
});

test('a total of many millions is shortened', async () => {
  const { metrics } = await layoutOf(table(100, { revenue: (i) => i * 1e5 }));
  expect(metrics[1]).toEqual({ aggregate: 'sum', field: 'revenue', isLarge: true });
});

test('a few whole numbers are columns in their order', async () => {
  expect(await panelsOf(100, { stars: (i) => 1 + (i % 5) })).toEqual([
    { kind: 'columns', field: 'stars', metric: COUNT },
  ]);
});

test.each([
  ['customerId', (i) => 7 * (i % 40)],
  ['zip_code', (i) => 10_000 + 13 * i],
  ['unnamed', (i) => i + 1],
  ['constant', () => 4.5],
  ['empty', () => null],
  ['updated', (i) => 1.7e12 + i * 999],
  ['latitude', (i) => i / 3],
  ['embedding', (i) => [i, 1]],
])('the field %s gets no figure and no chart', async (name, value) => {
  expect(await layoutOf(table(100, { [name]: value }))).toEqual({ metrics: [COUNT], panels: [] });
});

test('coordinates are plotted against each other, and never averaged', async () => {
  const layout = await layoutOf(table(100, { lat: (i) => i / 2.5, lon: (i) => -i / 1.25 }));
  expect(layout).toEqual({
    metrics: [COUNT],
    panels: [{ kind: 'places', x: { field: 'lon', step: 0.5 }, y: { field: 'lat', step: 0.2 } }],
  });
});

test('free text is searched, and names are ranked', async () => {
  const comment = (i) => `${i % 20} ${'and so on '.repeat(9)}`;
  expect(await layoutOf(table(100, { comment }))).toEqual({
    metrics: [COUNT],
    search: 'comment',
    panels: [],
  });
  expect(await panelsOf(5, { team: (i) => 'ABCDE'[i], votes: (i) => i * 9 })).toEqual([
    { kind: 'bars', field: 'team', metric: { aggregate: 'sum', field: 'votes' } },
  ]);
});

test('a wide table takes two scans, and a limit keeps charts of both kinds', async () => {
  const columns = Array.from({ length: 100 }, (_, n) => [
    `f${n}`,
    n < 10 ? (i) => 'abc'[i % 3] : (i) => i + 0.5,
  ]);
  const provider = memoryProvider({ source: table(50, Object.fromEntries(columns)) });
  const scan = vi.spyOn(provider, 'scan');
  const { metrics, panels } = await layoutOf({ provider }, 3);
  expect(panels.map(({ kind }) => kind)).toEqual(['bars', 'histogram', 'bars']);
  expect(metrics).toHaveLength(4);
  expect(scan).toHaveBeenCalledTimes(2);
});

test.each([
  ['total_price', 'sum'],
  ['priceTotal', 'sum'],
  ['unit_cost', 'mean'],
  ['sales_price', 'mean'],
  ['total_price_per_unit', 'mean'],
])('the metric of %s is a %s', async (field, aggregate) => {
  const { metrics } = await layoutOf(table(30, { [field]: (i) => i + 0.5 }));
  expect(metrics).toEqual([COUNT, { aggregate, field }]);
});

test('a date stored as an integer gets a trend, and other large numbers named as times get nothing', async () => {
  const panels = await panelsOf(80, {
    created: (i) => 1_700_000_000 + i,
    date: (i) => Number(day(i >> 1).replaceAll('-', '')),
    shop: (i) => 'AB'[i % 2],
  });
  expect(panels).toMatchObject([
    { kind: 'trend', group: { field: 'date (date)', granularity: 'DAY' }, split: 'shop' },
    { kind: 'bars', field: 'shop' },
  ]);
});
