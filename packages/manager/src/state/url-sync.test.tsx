import { filter } from '@imkit/engine';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  amountBy,
  at,
  BY_MONTH,
  chips,
  dashboard,
  record,
  settle,
  total,
} from '../../test/dashboard';

const FR = filter('country').in('FR');
const A = filter('product').in('A');
const OTHERS = '?q=a%20b+c&flag';
const managers = [];

async function page(options) {
  const setup = await dashboard({ trend: amountBy(BY_MONTH) }, { url: true, ...options });
  managers.push(setup.im);
  return setup;
}

/** A page that is loaded anew, so that the earlier ones are gone. */
function reload(options) {
  managers.splice(0).forEach((im) => im.dispose());
  return page(options);
}

async function go(steps, im) {
  history.go(steps);
  await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  await im.idle();
}

beforeEach(() => history.pushState({ router: 1 }, '', `/report${OTHERS}#top`));
afterEach(() => managers.splice(0).forEach((im) => im.dispose()));

test('filters survive a reload, and the rest of the address is left as it was', async () => {
  const { im } = await page();
  await im.updateFilters([FR]);
  expect(location.search + location.hash).toBe(`${OTHERS}&filters=${im.getLink()}#top`);
  expect(history.state).toEqual({ router: 1 });
  const reloaded = await reload();
  expect(total(reloaded.kpi)).toBe(7);
  await reloaded.im.deleteAllFilters();
  expect(location.search).toBe(OTHERS);
});

test('Back and Forward walk the steps', async () => {
  const { im, kpi } = await page();
  await im.updateFilters([FR]);
  await im.updateFilters([A]);
  const totals = [];
  for (const steps of [-1, -1, 1, 1]) {
    await go(steps, im);
    totals.push(total(kpi));
  }
  expect(totals).toEqual([7, 63, 7, 5]);
});

test.each([
  ['push', 1],
  ['replace', 0],
])('with history "%s", a whole drag adds %i entries', async (mode, added) => {
  const { trend } = await page({ url: { history: mode } });
  const before = history.length;
  for (const end of ['02-01', '03-01'])
    await trend.brush([at('01-01'), at(end)], { dragging: true });
  expect(location.search).toBe(OTHERS);
  await trend.brush([at('01-01'), at('03-01')]);
  expect([history.length - before, location.search.includes('filters=')]).toEqual([added, true]);
});

test('default filters stand for a bare URL, and clearing them survives a reload', async () => {
  const { im } = await page({ filters: [FR] });
  expect(location.search).toBe(OTHERS);
  await im.deleteAllFilters();
  const reloaded = await reload({ filters: [FR] });
  expect(chips(reloaded.im)).toEqual([]);
  await go(-1, reloaded.im);
  expect(chips(reloaded.im)).toEqual(['Country IN FR']);
});

test('two dashboards keep to their own parameters', async () => {
  const [left, right] = [await page(), await page({ url: { param: 'right' } })];
  await left.im.updateFilters([FR]);
  await right.im.updateFilters([A]);
  await go(-1, right.im);
  expect([chips(left.im), chips(right.im)]).toEqual([['Country IN FR'], []]);
});

test('a damaged link notifies, and stays in the address bar', async () => {
  history.replaceState(null, '', '?filters=1.%E0%A4');
  const { im, kpi } = await page();
  const notices = record(im, 'notification');
  await settle();
  expect([total(kpi), notices.length, location.search]).toEqual([63, 1, '?filters=1.%E0%A4']);
});

test('a disposed manager leaves the address alone', async () => {
  const { im } = await page();
  im.dispose();
  await im.updateFilters([FR]);
  expect(location.search).toBe(OTHERS);
});

test('a URL with no link stands for the starting snapshot', async () => {
  const snapshot = { version: 1, filters: [FR] };
  const { im } = await page({ snapshot });
  await im.deleteAllFilters();
  const reloaded = await reload({ snapshot });
  expect(chips(reloaded.im)).toEqual([]);
  await go(-1, reloaded.im);
  expect(chips(reloaded.im)).toEqual(['Country IN FR']);
});

test('a second dashboard on the same parameter is warned of, while the first is there', async () => {
  const warn = vi
    .spyOn(console, 'warn')
    .mockImplementation(() => undefined)
    .mockClear();
  (await page()).im.dispose();
  await page();
  await page({ url: { param: 'other' } });
  expect(warn).not.toHaveBeenCalled();
  await page();
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('url.param'));
  warn.mockRestore();
});
