import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, at, BY_MONTH, chips, dashboard, highlighted, total } from '../../test/dashboard';

const FR = filter('country').in('FR');
const A = filter('product').in('A');

test('undo and redo walk the steps, and a new step ends the redo', async () => {
  const { im, kpi, bars } = await dashboard({ bars: amountBy('country') });
  await bars.select({ country: 'FR' });
  await im.updateFilters([A]);
  const totals = [];
  for (const way of ['undo', 'undo', 'undo', 'redo']) {
    await im[way]();
    totals.push(total(kpi));
  }
  expect([totals, highlighted(bars)]).toEqual([[7, 63, 63, 7], ['FR']]);
  expect(im.getState()).toMatchObject({ canUndo: true, canRedo: true });
  await im.flipFilter(FR);
  expect(im.getState().canRedo).toBe(false);
});

test('a drag is one step, and none if it ends where it began', async () => {
  const { im, trend, kpi } = await dashboard({ trend: amountBy(BY_MONTH) });
  const drag = async (...ends) => {
    for (const end of ends) await trend.brush([at('01-01'), at(end)], { dragging: true });
    await trend.brush([at('01-01'), at(ends.at(-1))]);
  };
  await drag('02-01', '03-01', '04-01');
  await drag('05-01', '04-01');
  await im.undo();
  expect([chips(im), im.getState().canUndo]).toEqual([[], false]);
  await im.redo();
  expect(total(kpi)).toBe(47);
});

test('undo takes back a debounced removal first', async () => {
  const { im } = await dashboard();
  await im.updateFilters([FR]);
  await im.removeFilter(FR, { debounce: true });
  await im.undo();
  expect(chips(im)).toEqual(['Country IN FR']);
});

test('the last 100 steps are kept', async () => {
  const { im, kpi } = await dashboard();
  kpi.unregister();
  for (let step = 1; step <= 105; step++) await im.updateFilters([filter('amount').gt(step)]);
  while (im.getState().canUndo) await im.undo();
  expect(chips(im)).toEqual(['amount GT 5']);
});
