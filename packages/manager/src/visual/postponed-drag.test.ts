import { filter } from '@imkit/engine';
import { expect, test, vi } from 'vitest';
import { amountBy, at, BY_MONTH, dashboard, record, settle, total } from '../../test/dashboard';

/** A dashboard whose total waits for `catchUp` during a drag over the months. */
async function setUp({ withTiles = true } = {}) {
  const page = await dashboard({ months: amountBy(BY_MONTH) });
  if (withTiles) await page.months.prepare();
  const waiting = new Set<() => void>();
  page.kpi.setScheduler((task) => Boolean(waiting.add(task)));
  const brush = (to, dragging = true) => page.months.brush([at('01-01'), at(to)], { dragging });
  return { ...page, brush, waiting, catchUp: () => waiting.forEach((task) => task()) };
}

test('skipped steps evaluate no query, and catching up runs only the newest', async () => {
  const { engine, kpi, brush, catchUp } = await setUp();
  const peek = vi.spyOn(engine, 'peek');
  const steps = ['02-01', '03-01', '04-01'].map((to) => brush(to));
  expect(peek).not.toHaveBeenCalled();
  expect([kpi.getState().status, total(kpi)]).toEqual(['loading', 63]);
  catchUp();
  expect(peek).toHaveBeenCalledTimes(1);
  expect([kpi.getState().status, total(kpi)]).toEqual(['ready', 63 - 16]);
  await Promise.all(steps);
});

test('a step, its release and idle all wait for a visual that is behind', async () => {
  const { im, kpi, brush, catchUp } = await setUp();
  const finishes = record(im, 'filter:viz-finish');
  const totals = [];
  const waits = [brush('03-01'), brush('03-01', false), im.idle()].map((promise) =>
    promise.then(() => totals.push(total(kpi))),
  );
  await settle();
  expect([totals, finishes]).toEqual([[], []]);
  catchUp();
  await Promise.all(waits);
  expect(totals).toEqual([33, 33, 33]);
  expect(finishes).toMatchObject([{ element: 'kpi', executed: true }]);
});

test('any other change is answered without the scheduler, and ends the wait', async () => {
  const { im, kpi, brush, catchUp } = await setUp();
  void brush('03-01');
  await im.updateFilters([{ ...filter('country').in('FR'), source: 'sales' }]);
  const state = kpi.getState();
  expect([state.status, total(kpi)]).toEqual(['ready', 1]);
  catchUp();
  expect(kpi.getState()).toBe(state);
});

test('the late answer to an earlier step does not pass for the newest', async () => {
  const { provider, kpi, brush, catchUp } = await setUp({ withTiles: false });
  provider.hold = true;
  void brush('02-01');
  catchUp();
  await expect.poll(() => provider.calls).toHaveLength(1);
  const step = brush('03-01');
  provider.hold = false;
  provider.calls[0].release();
  await expect.poll(() => total(kpi)).toBe(1);
  expect(kpi.getState().status).toBe('loading');
  catchUp();
  await step;
  expect(total(kpi)).toBe(33);
});

test.each(['pause', 'unregister'])('a visual that is behind runs nothing after %s', async (end) => {
  const { engine, kpi, brush, catchUp } = await setUp();
  const peek = vi.spyOn(engine, 'peek');
  const step = brush('03-01');
  kpi[end]();
  await step;
  catchUp();
  expect(peek).not.toHaveBeenCalled();
});
