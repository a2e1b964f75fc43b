import { filter } from '@imkit/engine';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { amountBy, at, BY_MONTH, chips, dashboard, record, total } from '../../test/dashboard';

const FR = filter('country').in('FR');
const A = filter('product').in('A');
const ALL = ['before-add', 'added', 'before-remove', 'removed', 'viz-finish'].map(
  (name) => `filter:${name}`,
);
const names = (events) => events.map(({ name }) => name.replace('filter:', ''));

afterEach(() => vi.restoreAllMocks());

test('adding fires before-add, added, then viz-finish for each affected visual', async () => {
  const { im, kpi, bars } = await dashboard({ bars: amountBy('city') });
  await im.updateFilters([A]);
  const events = record(im, ...ALL);
  let storedBefore;
  im.on('filter:before-add', () => (storedBefore = chips(im)));
  await im.updateFilters([FR]);
  expect(storedBefore).toEqual(['product IN A']);
  expect(events).toMatchObject([
    { name: 'filter:before-add', filters: [FR] },
    { name: 'filter:added', filters: [A, FR], affectedVisuals: [kpi, bars] },
    {
      element: 'kpi',
      visualization: kpi,
      data: { rows: [{ amount: 5 }] },
      executed: true,
      error: false,
    },
    { name: 'filter:viz-finish', element: 'bars' },
  ]);
});

test('removing keeps that order when the cache answers at once', async () => {
  const { im, kpi } = await dashboard();
  await im.updateFilters([A]);
  await im.updateFilters([FR]);
  const events = record(im, ...ALL);
  void im.removeFilter(FR);
  expect(events).toMatchObject([
    { name: 'filter:before-remove', filters: [FR] },
    { name: 'filter:removed', filters: [A], removed: [FR], affectedVisuals: [kpi] },
    { name: 'filter:viz-finish', data: { rows: [{ amount: 13 }] } },
  ]);
});

test.each([
  ['deleteAllFilters', (im) => im.deleteAllFilters(), ['before-remove', 'removed', 'viz-finish']],
  ['disabling', (im) => im.removeFilter(FR, { disable: true }), ['removed', 'viz-finish']],
  ['flipping', (im) => im.flipFilter(FR), ['before-add', 'added', 'viz-finish']],
  ['staging', (im) => im.setFilters([A]), []],
  [
    'restoring others',
    (im) => im.restore({ version: 1, filters: [A] }),
    ['before-remove', 'before-add', 'removed', 'added', 'viz-finish'],
  ],
])('%s fires its events in order', async (_, change, expected) => {
  const { im } = await dashboard();
  await im.updateFilters([FR]);
  const events = record(im, ...ALL);
  await change(im);
  expect(names(events)).toEqual(expected);
});

test('a mark with two groups is one event and one query', async () => {
  const { im, cells, provider } = await dashboard({ cells: amountBy(['country', 'product']) });
  const events = record(im, 'filter:before-add');
  await cells.select({ country: 'FR', product: 'A' });
  expect(events).toMatchObject([{ filters: [FR, A] }]);
  expect(provider.calls).toHaveLength(1);
});

test('viz-finish carries the error of a failed query', async () => {
  const { im, provider } = await dashboard();
  const events = record(im, 'filter:viz-finish');
  provider.failures.push(new Error('Disk full'));
  await im.updateFilters([FR]);
  expect(events).toMatchObject([{ error: true, executed: true, data: { message: 'Disk full' } }]);
});

test('a visual that a second change overtakes finishes once, with the last data', async () => {
  const { im } = await dashboard();
  const events = record(im, 'filter:viz-finish');
  await Promise.all([im.updateFilters([FR]), im.updateFilters([A])]);
  expect(events).toMatchObject([{ data: { rows: [{ amount: 5 }] } }]);
});

test('filter:text follows a text search, and no other filter', async () => {
  const { im } = await dashboard();
  const events = record(im, 'filter:text');
  await im.updateFilters([FR, filter('city').contains('p')]);
  await im.updateFilters([filter('city').contains('pa')]);
  await im.deleteAllFilters();
  expect(events.map(({ text }) => text)).toEqual(['p', 'pa', '']);
});

describe('stopExecution', () => {
  test.each([
    ['filter:before-add', (im) => im.updateFilters([A])],
    ['filter:before-remove', (im) => im.deleteAllFilters()],
    ['filter:before-remove', (im) => im.undo()],
  ])('in %s leaves no trace', async (name, change) => {
    const { im, kpi, provider } = await dashboard();
    await im.updateFilters([FR]);
    const before = [im.getState(), kpi.getState(), provider.calls.length];
    const events = record(im, ...ALL);
    const off = im.on(name, () => im.stopExecution());
    await change(im);
    off();
    await im.applyFilters();
    [im.getState(), kpi.getState(), provider.calls.length].forEach((now, i) =>
      expect(now).toBe(before[i]),
    );
    expect(events.map((event) => event.name)).toEqual([name]);
  });

  test('at any other time does not stop the next change', async () => {
    const { im } = await dashboard();
    im.stopExecution();
    await im.updateFilters([FR]);
    expect(chips(im)).toEqual(['Country IN FR']);
  });

  test('on the release of a drag still ends the drag', async () => {
    const drill = { trend: { group1: ['MONTH', 'DAY'] } };
    const { im, trend } = await dashboard({ trend: amountBy(BY_MONTH) }, { drill });
    await trend.brush([at('01-01'), at('02-01')], { dragging: true });
    im.on('filter:before-add', () => im.stopExecution());
    await trend.brush([at('01-01'), at('05-01')]);
    expect([trend.getState().drill.level, total(trend)]).toEqual([1, 1]);
  });
});

describe('a listener', () => {
  test('that throws or rejects is logged, and the change goes on', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const { im, kpi } = await dashboard();
    const fail = () => JSON.parse('{');
    im.on('filter:before-add', fail);
    im.on('filter:added', async () => fail());
    im.subscribe(fail);
    const off = kpi.subscribe(() => (off(), fail()));
    const events = record(im, ...ALL);
    await im.updateFilters([FR]);
    expect([names(events), total(kpi)]).toEqual([['before-add', 'added', 'viz-finish'], 7]);
    expect(logged).toHaveBeenCalledTimes(4);
  });

  test.each(['filter:before-add', 'filter:added'])(
    'of %s that changes filters goes second',
    async (name) => {
      const { im, kpi } = await dashboard();
      const events = record(im, 'filter:before-add', 'filter:added');
      im.on(name, () => im.updateFilters([A]));
      await im.updateFilters([FR]);
      await im.idle();
      expect(names(events)).toEqual(['before-add', 'added', 'before-add', 'added']);
      expect([chips(im), total(kpi)]).toEqual([['Country IN FR', 'product IN A'], 5]);
    },
  );

  test('for an unknown event is refused', async () => {
    const { im } = await dashboard();
    expect(() => im.on('filter:add', () => undefined)).toThrow('Did you mean "filter:added"?');
  });
});

describe('what listeners cannot disturb', () => {
  test('the filters that a listener is handed cannot be written to', async () => {
    const { im } = await dashboard();
    const events = record(im, 'filter:added', 'filter:removed');
    await im.updateFilters([FR]);
    await im.removeFilter(FR, { disable: true });
    expect(() => events[0].filters[0].values.push('US')).toThrow(TypeError);
    expect(() => (events[1].removed[0].disabled = false)).toThrow(TypeError);
    expect(chips(im)).toEqual(['Country IN FR (off)']);
  });

  test('a stopped deleteAllFilters keeps the staged filters', async () => {
    const { im } = await dashboard({}, { filters: [FR] });
    await im.setFilters([A]);
    im.on('filter:before-remove', () => im.stopExecution());
    await im.deleteAllFilters();
    await im.applyFilters();
    expect(chips(im)).toEqual(['Country IN FR', 'product IN A']);
  });
});
