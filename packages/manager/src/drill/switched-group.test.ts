import { count } from '@imkit/engine';
import { afterEach, expect, test, vi } from 'vitest';
import { amountBy, BY_MONTH, chips, dashboard, highlighted, shown } from '../../test/dashboard';

const drill = { geo: { group1: ['country', 'city'] } };
const watchWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => undefined);
afterEach(() => vi.restoreAllMocks());

test('a switched group is undrilled, and the path resumes when its group is back', async () => {
  const warn = watchWarnings();
  const { im, geo } = await dashboard({ geo: amountBy('country') }, { drill });
  const show = (query) => (geo.update({ query }), im.idle());
  await geo.select({ country: 'FR' });
  await show(amountBy('product'));
  expect([shown(geo), geo.getState().drill]).toEqual([['A 5', 'B 2'], undefined]);

  await geo.select({ product: 'A' });
  expect([shown(geo), highlighted(geo)]).toEqual([['A 5', 'B 2'], ['A']]);
  await im.undo();
  expect(chips(im)).toEqual(['Country IN FR']);

  await show(amountBy('country', { measures: { orders: count() } }));
  expect([shown(geo), geo.getState().drill.level]).toEqual([['Lyon 1', 'Paris 2'], 1]);
  expect(warn).not.toHaveBeenCalled();

  const opened = await dashboard({ geo: amountBy('product') }, { drill, snapshot: im.getLink() });
  expect(shown(opened.geo)).toEqual(['A 5', 'B 2']);
});

test.each([
  [{ group1: ['city', 'product'] }, 'country', 3, 'Start the path with "country".'],
  [{ group2: ['country', 'city'] }, 'country', 3, 'the visual has 1 in groupBy'],
  [{ group1: 'AUTO' }, 'country', 3, 'has no granularity'],
  [{ group1: ['YEAR', 'DAY'] }, BY_MONTH, 4, 'Start the path with "MONTH".'],
])('%j is not followed, and is warned of if it never fitted', async (paths, group, rows, fix) => {
  const warn = watchWarnings();
  const { geo } = await dashboard({ geo: amountBy(group) }, { drill: { geo: paths } });
  expect([shown(geo).length, geo.getState().drill]).toEqual([rows, undefined]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(fix));
});
