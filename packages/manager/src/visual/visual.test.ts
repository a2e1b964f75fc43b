import { createEngine, filter } from '@imkit/engine';
import { describe, expect, test, vi } from 'vitest';
import { amountBy, chips, dashboard, SALES, settle, shown, total } from '../../test/dashboard';
import { createInteractionManager } from '../manager';

const FR = filter('country').in('FR');
const BINS = amountBy({ field: 'amount', step: 1, as: 'bin' });

function drawn(visual) {
  const totals = [];
  let last = visual.getState().result;
  visual.subscribe(({ result }) => {
    if (result !== last) totals.push(total(visual));
    last = result;
  });
  return totals;
}

describe('loading', () => {
  test('keeps the last result, under the effective query', async () => {
    const { im, kpi } = await dashboard();
    void im.updateFilters([FR]);
    expect(kpi.getState()).toMatchObject({ status: 'loading', query: { filters: [FR] } });
    expect(total(kpi)).toBe(63);
  });

  test('is skipped when the cache has the answer', async () => {
    const { im, kpi } = await dashboard();
    await im.updateFilters([FR]);
    const statuses = [];
    kpi.subscribe(({ status }) => statuses.push(status));
    void im.deleteAllFilters();
    expect([statuses, total(kpi)]).toEqual([['ready'], 63]);
  });

  test('is awaited by a repeat of the filter too', async () => {
    const { im, kpi } = await dashboard();
    void im.updateFilters([FR]);
    await im.updateFilters([FR]);
    expect(total(kpi)).toBe(7);
  });

  test('of an outdated click is aborted and never drawn', async () => {
    const { bars, kpi, provider } = await dashboard({ bars: amountBy('country') });
    const totals = drawn(kpi);
    provider.hold = true;
    const first = bars.select({ country: 'FR' });
    await settle();
    provider.hold = false;
    await Promise.all([first, bars.select({ country: 'US' })]);
    expect([provider.calls[0].signal.aborted, totals]).toEqual([true, [24]]);
  });

  test.each([true, false])(
    'runs only the last of 50 moves next (dragging: %s)',
    async (dragging) => {
      const { bins, kpi, provider } = await dashboard({ bins: BINS });
      const totals = drawn(kpi);
      provider.hold = true;
      void bins.brush([0, 2], { dragging });
      await settle();
      provider.hold = false;
      const moves = Array.from({ length: 50 }, (_, i) => bins.brush([0, 54 - i], { dragging }));
      provider.calls[0].release();
      await Promise.all(moves);
      expect([provider.calls.length, provider.calls[0].signal.aborted]).toEqual([2, false]);
      expect(totals).toEqual([1, 7]);
    },
  );

  test('is abandoned when the cache answers a later move', async () => {
    const { bins, kpi, provider } = await dashboard({ bins: BINS });
    provider.hold = true;
    void bins.brush([0, 2]);
    await settle();
    await bins.brush(null);
    await settle();
    expect([provider.calls[0].signal.aborted, total(kpi)]).toEqual([true, 63]);
  });
});

describe('a failure', () => {
  test('stays with its visual, which can retry', async () => {
    const { kpi, bars, cities, provider } = await dashboard({
      bars: amountBy('country'),
      // On another table, so that its scan is not merged with the one that fails.
      cities: amountBy('town', { source: 'visits' }),
    });
    provider.failures.push(new Error('Disk full'));
    await bars.select({ country: 'FR' });
    expect(kpi.getState()).toMatchObject({
      status: 'error',
      result: undefined,
      error: { message: 'Disk full' },
    });
    expect(total(cities)).toBe(300);
    await kpi.retry();
    expect([total(kpi), kpi.getState().error]).toEqual([7, undefined]);
  });

  test.each([
    [amountBy('contry'), 'Did you mean "country"?'],
    [amountBy('city', { source: 'sale' }), 'Did you mean "sales"?'],
    [amountBy({ step: 1 }), 'needs the name of a field'],
  ])('of a bad query names the fix, and its clicks do nothing', async (query, message) => {
    const { im, bad } = await dashboard({ bad: query });
    await Promise.all([bad.select({ contry: 'FR', city: 'Lyon' }), bad.prepare()]);
    expect(bad.getState().error.message).toContain(message);
    expect(chips(im)).toEqual([]);
  });

  test('of one source leaves filters on the others working', async () => {
    const describe = vi.fn(() => Promise.reject(new Error('Down')));
    const engine = createEngine({
      sources: { down: { provider: { describe, scan: describe } }, sales: SALES },
    });
    const im = createInteractionManager({ engine });
    const [broken, kpi] = ['down', 'sales'].map((id) =>
      im.register({ id, query: amountBy([], { source: id }) }),
    );
    await im.updateFilters([FR]);
    expect([broken.getState().error.message, total(kpi)]).toEqual(['Down', 7]);
    const before = broken.getState();
    await im.deleteAllFilters();
    expect(broken.getState()).toBe(before);
  });
});

describe('the life of a visual', () => {
  test('starts under the filters that are there', async () => {
    const { im, provider } = await dashboard();
    await im.updateFilters([FR]);
    provider.calls.length = 0;
    const late = im.register({ id: 'late', query: amountBy('city') });
    await im.idle();
    expect([shown(late), provider.calls.length]).toEqual([['Lyon 4', 'Paris 3'], 1]);
  });

  test('an equal update does nothing, and another one loads', async () => {
    const { im, kpi } = await dashboard();
    const before = kpi.getState();
    kpi.update({ query: amountBy() });
    expect(kpi.getState()).toBe(before);
    kpi.update({ query: amountBy(), staticFilters: [FR] });
    await im.idle();
    expect(total(kpi)).toBe(7);
  });

  test('changed data reloads only the visuals on that source', async () => {
    const { im, engine, kpi, visits } = await dashboard({
      visits: amountBy([], { source: 'visits' }),
    });
    await im.updateFilters([FR]);
    const before = visits.getState();
    engine.setSource('sales', SALES.slice(0, 2));
    expect([kpi.getState().status, total(kpi)]).toEqual(['loading', 7]);
    await im.idle();
    expect(total(kpi)).toBe(3);
    expect(visits.getState()).toBe(before);
  });

  test('leaving aborts its query, frees its id and keeps its filters', async () => {
    const { im, kpi, bars, provider } = await dashboard({ bars: amountBy('country') });
    provider.hold = true;
    const clicked = bars.select({ country: 'FR' });
    await settle();
    im.dispose();
    await clicked;
    expect([provider.calls[0].signal.aborted, chips(im)]).toEqual([true, ['Country IN FR']]);
    expect([im.getVisual('kpi'), total(kpi)]).toEqual([undefined, 63]);
  });

  test('leaving in a drag ends the drag', async () => {
    const { im, bins } = await dashboard({ bins: BINS });
    await bins.brush([0, 2], { dragging: true });
    bins.unregister();
    await settle();
    await im.updateFilters([FR]);
    await im.undo();
    expect(chips(im)).toEqual(['amount GE,LT 0,2']);
  });

  test.each([
    [{ id: 'kpi', query: amountBy() }, 'Two visuals have the id "kpi"'],
    [{ query: amountBy() }, 'A visual needs an id'],
    [{ id: 'x', ...amountBy() }, 'The visual "x" needs a query'],
    [{ id: 'x', query: {} }, 'The visual "x" needs a name from the engine'],
    [{ id: 'x', query: { source: [{ amount: 1 }] } }, 'sources as its source'],
    [{ id: 'x', query: amountBy(), staticFilter: [] }, 'Did you mean "staticFilters"?'],
  ])('a bad registration is refused', async (options, message) => {
    const { im } = await dashboard();
    expect(() => im.register(options)).toThrow(message);
  });
});
