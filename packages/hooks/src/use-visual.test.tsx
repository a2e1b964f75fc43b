import { filter } from '@imkit/engine';
import { createInteractionManager } from '@imkit/manager';
import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { amountBy, salesEngine } from '../test/sales';
import {
  Chart,
  Chips,
  click,
  failure,
  loaded,
  mount,
  renders,
  resetRenders,
  text,
} from '../test/visuals';
import { IMProvider, useVisual } from '.';

function setUp(options) {
  const { engine, scans } = salesEngine();
  const im = createInteractionManager({ engine, ...options });
  const wrapper = ({ children }) => <IMProvider manager={im}>{children}</IMProvider>;
  return { im, engine, scans, wrapper };
}

const DASHBOARD = (
  <>
    <Chips />
    <Chart id="bars" groupBy="product" />
    <Chart id="kpi" />
    <Chart id="deaf" />
    <Chart id="visits" source="visits" />
  </>
);

test('a click re-renders only the visuals whose data or selection changed', async () => {
  const { wrapper } = setUp({ rules: { deaf: { receive: false } } });
  await mount(DASHBOARD, { wrapper });
  resetRenders();
  await click('A 13;');
  expect(['chips', 'bars', 'kpi'].map(text)).toEqual(['product A;', 'A 13*;B 34;C 16;', '13;']);
  expect(renders).toEqual({ chips: 1, bars: 1, kpi: 2 });
});

test('a result from a tile takes one render', async () => {
  const { im, wrapper } = setUp({ rules: { deaf: { receive: false } } });
  await mount(DASHBOARD, { wrapper });
  await im.getVisual('bars').prepare();
  resetRenders();
  await click('B 34;');
  expect([text('kpi'), renders]).toEqual(['34;', { chips: 1, bars: 1, kpi: 1 }]);
});

test('inline options cause no query and no extra render, and give the same object', async () => {
  const { scans, wrapper } = setUp();
  let count = 0;
  const useInline = () => {
    count++;
    const staticFilters = [filter('day').ge(new Date('2024-03-01'))];
    return useVisual({ id: 'kpi', query: amountBy(), staticFilters });
  };
  const { result, rerender } = renderHook(useInline, { wrapper });
  const { select } = result.current;
  await loaded();
  const before = result.current;
  count = 0;
  rerender();
  await loaded();
  expect(result.current).toBe(before);
  expect([before.select, before.result.rows, count, scans.length]).toEqual([
    select,
    [{ amount: 30 }],
    1,
    1,
  ]);
});

test('changed options load, with the last result shown meanwhile', async () => {
  const { wrapper } = setUp();
  const { rerender } = await mount(<Chart id="a" />, { wrapper });
  rerender(<Chart id="a" groupBy="country" />);
  expect(text('a')).toBe('63;');
  await loaded();
  expect(text('a')).toBe('DE 32;FR 7;US 24;');
});

test('a changed id is a new visual, and unmounting unregisters it', async () => {
  const { im, wrapper } = setUp();
  const { rerender, unmount } = await mount(<Chart id="a" />, { wrapper });
  rerender(<Chart id="b" />);
  expect([im.getVisual('a'), text('b')]).toEqual([undefined, '63;']);
  unmount();
  expect(im.getVisual('b')).toBeUndefined();
});

test('under StrictMode each query runs once, and filters still reach it', async () => {
  const { im, engine, scans } = setUp();
  await engine.describe('sales');
  await mount(
    <StrictMode>
      <IMProvider manager={im}>
        <Chart id="kpi" />
      </IMProvider>
    </StrictMode>,
  );
  expect([text('kpi'), scans.length]).toEqual(['63;', 1]);
  await act(() => im.updateFilters([filter('country').in('FR')]));
  expect(text('kpi')).toBe('7;');
});

test('a bad query or drill path is the error of its visual alone', async () => {
  const { wrapper } = setUp({ drill: { bars: { group1: ['product', 'twn'] } } });
  await mount(
    [DASHBOARD, <Chart id="typo" groupBy="cty" />].map((each, key) => <div key={key}>{each}</div>),
    { wrapper },
  );
  expect(text('typo')).toContain('Did you mean "city"?');
  expect(text('bars')).toContain('has a level that does not exist');
  expect(text('kpi')).toBe('63;');
});

test('a repeated id and a missing provider are named', () => {
  const { wrapper: Provider } = setUp();
  const twice = (
    <Provider>
      <Chart id="a" />
      <Chart id="a" />
    </Provider>
  );
  expect(failure(twice).message).toContain('Two visuals have the id "a"');
  expect(failure(<Chart id="a" />).message).toContain('outside an IMProvider');
});

test('a visual with a ref loads where nothing can tell what is on screen', async () => {
  const { im, wrapper } = setUp();
  const { result } = renderHook(() => useVisual({ id: 'a', query: amountBy() }), { wrapper });
  result.current.ref(document.createElement('div'));
  await act(() => im.idle());
  expect(result.current.status).toBe('ready');
});

test('a paused visual is not rendered again for each query that it defers', async () => {
  const { im, wrapper } = setUp();
  const { result } = renderHook(() => useVisual({ id: 'a', query: amountBy() }), { wrapper });
  await act(() => im.idle());
  act(() => im.getVisual('a').pause());
  await act(() => im.updateFilters([filter('product').in('A')]));
  const paused = result.current;
  await act(() => im.updateFilters([filter('product').in('B')]));
  expect(result.current).toBe(paused);
  expect(paused).toMatchObject({ status: 'paused', result: undefined });
  act(() => im.getVisual('a').resume());
  await act(() => im.idle());
  expect(result.current.query.filters).toMatchObject([{ values: ['B'] }]);
});
