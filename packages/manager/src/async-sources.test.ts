import { page } from '../../engine/test/page';
import { append, createEngine, filter, ImkitError, memoryProvider } from '@imkit/engine';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createInteractionManager } from '.';
import { amountBy, record, SALES, settle, total } from '../test/dashboard';

const YEARS = [
  { year: 2023, day: '2023-12-05', amount: 1 },
  { year: 2024, day: '2024-12-05', amount: 2 },
];
const managers = [];

function dashboardOn(sales, options = {}, others = {}) {
  const engine = createEngine({ sources: { sales, ...others } });
  const im = createInteractionManager({ engine, ...options });
  managers.push(im);
  return { engine, im, kpi: im.register({ id: 'kpi', query: amountBy() }) };
}

afterEach(() => {
  for (const im of managers.splice(0)) im.dispose();
  vi.useRealTimers();
  page.show();
});

describe('a source that arrives later', () => {
  test.each([
    undefined,
    { data: undefined },
    { provider: undefined },
    { data: SALES, joins: { at: { data: undefined, on: { city: 'city' } } } },
  ])('loads for as long as it is %j, whether or not it had rows', async (absent) => {
    const { engine, im, kpi } = dashboardOn(absent);
    for (let round = 0; round < 2; round++) {
      await settle();
      expect(kpi.getState()).toMatchObject({ status: 'loading', result: undefined });
      engine.setSource('sales', SALES);
      await im.idle();
      expect(total(kpi)).toBe(63);
      engine.setSource('sales', absent);
    }
  });

  test.each([
    ['a promise', () => Promise.resolve(SALES)],
    ['a promise of options', () => Promise.resolve({ provider: memoryProvider({ sales: SALES }) })],
    ['a promise as data', () => ({ data: Promise.resolve(SALES) })],
    ['a function', () => async () => SALES],
  ])('can be %s', async (_, source) => {
    const { im, kpi } = dashboardOn(source());
    await im.idle();
    expect(total(kpi)).toBe(63);
  });

  test('shows a rejection, and one retry recovers every visual', async () => {
    const data = vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue(SALES);
    const { im, kpi } = dashboardOn({ data });
    await im.idle();
    const bars = im.register({ id: 'bars', query: amountBy('city') });
    await im.idle();
    expect([kpi, bars].map((each) => each.getState().error.message)).toEqual([
      'Offline',
      'Offline',
    ]);
    await kpi.retry();
    await im.idle();
    expect([total(kpi), total(bars), data.mock.calls.length]).toEqual([63, 63, 2]);
  });

  test('ignores a promise that has been replaced, however it ends', async () => {
    const { engine, im, kpi } = dashboardOn(settle(2).then(() => YEARS));
    engine.setSource(
      'sales',
      settle(2).then(() => Promise.reject(new Error('Late'))),
    );
    engine.setSource('sales', Promise.resolve(SALES));
    await settle(10);
    await im.idle();
    expect(total(kpi)).toBe(63);
  });

  test('holds up no other source, even with starting filters', async () => {
    const filters = [filter('region').in('North'), filter('country').in('FR')];
    const { im, kpi } = dashboardOn(SALES, { filters }, { later: undefined });
    await im.idle();
    expect(total(kpi)).toBe(7);
  });
});

describe.each([[undefined], [[]]])('filters that start on the source %j', (empty) => {
  test('take the types of its rows, with no undo step', async () => {
    const december = { ...filter('day').between('2024-12-01', '2024-12-31'), granularity: 'MONTH' };
    const filters = [filter('year').in(2024), december, filter('yaer').in(1)];
    const loaded = dashboardOn(YEARS, { filters });
    const { engine, im, kpi } = dashboardOn(empty, { filters });
    const notices = record(im, 'notification');
    await settle();
    engine.setSource('sales', YEARS);
    await Promise.all([im.idle(), loaded.im.idle()]);
    expect(im.getFilters().map(({ type }) => type)).toEqual(['integer', 'date']);
    expect(im.getFilters()).toEqual(loaded.im.getFilters());
    expect([total(kpi), im.getState().canUndo]).toEqual([2, false]);
    expect(notices.map(({ message }) => message)).toEqual([expect.stringContaining('"yaer"')]);
  });

  test('keep the types of their link meanwhile, and need no visual', async () => {
    const first = dashboardOn(YEARS);
    await first.im.updateFilters([filter('year').in(2024)]);
    const engine = createEngine({ sources: { sales: empty } });
    const im = createInteractionManager({ engine });
    await im.restore(first.im.getLink());
    expect(im.getLink()).toBe(first.im.getLink());
    engine.setSource('sales', { data: YEARS, fields: { year: { type: 'string' } } });
    await im.idle();
    expect(im.getFilters()).toMatchObject([{ type: 'string', values: ['2024'] }]);
  });
});

test('filters and their history follow a change of type and label', async () => {
  const texts = YEARS.map((row) => ({ ...row, year: String(row.year) }));
  const { engine, im, kpi } = dashboardOn({ data: texts, fields: { year: { type: 'string' } } });
  await im.updateFilters([filter('year').in('2023')]);
  await im.updateFilters([filter('year').in('2024')]);
  engine.setSource('sales', { data: YEARS, fields: { year: { label: 'Year' } } });
  await im.idle();
  expect(im.getFilters()).toMatchObject([{ type: 'integer', label: 'Year', values: [2024] }]);
  await im.undo();
  expect([im.getFilters()[0].values, total(kpi)]).toEqual([[2023], 1]);
});

test('visuals follow rows that are appended faster than they load, and then use tiles', async () => {
  const { engine, im, kpi } = dashboardOn([]);
  const bars = im.register({ id: 'bars', query: amountBy('country') });
  for (const row of SALES) {
    append(engine, 'sales', [row]);
    await Promise.resolve();
  }
  await settle();
  await im.idle();
  expect([total(kpi), total(bars)]).toEqual([63, 63]);
  bars.prepare();
  await im.idle();
  void bars.select(bars.getState().result.rows.find(({ country }) => country === 'FR'));
  expect(total(kpi)).toBe(7);
  append(engine, 'sales', [{ ...SALES[0], amount: 64 }]);
  await im.idle();
  expect(total(kpi)).toBe(71);
});

describe('refetchInterval', () => {
  const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
  const providerOf = (rows) => ({
    describe: (table) => memoryProvider({ sales: rows }).describe(table),
    scan: (scan) => memoryProvider({ sales: rows }).scan(scan),
  });

  test.each([
    ['a provider', (rows) => ({ provider: providerOf(rows) })],
    ['a function', (rows) => ({ data: async () => rows })],
  ])('polls %s while the page shows and has a visual', async (_, source) => {
    vi.useFakeTimers();
    const rows = [{ amount: 1 }];
    const { im, kpi } = dashboardOn({ ...source(rows), refetchInterval: 1000 });
    await pass(999);
    rows.push({ amount: 2 });
    expect(total(kpi)).toBe(1);
    await pass(10);
    expect(total(kpi)).toBe(3);
    page.hide();
    rows.push({ amount: 4 });
    await pass(5000);
    expect(total(kpi)).toBe(3);
    page.show();
    await pass(10);
    expect(total(kpi)).toBe(7);
    im.dispose();
    await pass(0);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    [{ provider: providerOf([]), refetchInterval: 0 }, 'Give milliseconds'],
    [{ provider: providerOf([]), refetchInterval: '5s' }, 'Give milliseconds'],
    [{ data: SALES, refetchInterval: 1000 }, 'Give a function as its data'],
  ])('refuses %j', (sales, message) => {
    expect(() => createEngine({ sources: { sales } })).toThrow(message);
  });
});

test.each(['show', 'goOnline'])('a visual that lost its server recovers on %s', async (event) => {
  vi.useFakeTimers();
  const memory = memoryProvider({ sales: SALES });
  let isDown = true;
  const scan = (each) =>
    isDown ? Promise.reject(new ImkitError('UNREACHABLE', 'Down')) : memory.scan(each);
  if (event === 'show') page.hide();
  const { kpi } = dashboardOn({ provider: { ...memory, scan } });
  await vi.advanceTimersByTimeAsync(2000);
  expect(kpi.getState().status).toBe('error');
  isDown = false;
  page[event]();
  await vi.advanceTimersByTimeAsync(10);
  expect(total(kpi)).toBe(63);
});
