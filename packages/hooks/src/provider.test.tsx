import { filter } from '@imkit/engine';
import { createInteractionManager } from '@imkit/manager';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { SALES, salesEngine } from '../test/sales';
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
import { IMProvider } from '.';

const DASHBOARD = (
  <>
    <Chips />
    <Chart id="bars" groupBy="country" />
    <Chart id="kpi" />
  </>
);

async function linkTo(...filters) {
  const im = createInteractionManager({ engine: salesEngine().engine });
  await im.updateFilters(filters);
  return im.getLink();
}

afterEach(() => history.replaceState(null, '', '/'));

describe('with an engine', () => {
  test('equal inline rules, restrictions and paths cause no query and no render', async () => {
    const { engine, scans } = salesEngine();
    const app = () => (
      <IMProvider
        engine={engine}
        rules={{ kpi: { filterConditions: () => ({ execute: true }) } }}
        restrictions={[{ filter: 'city', add: false }]}
        drill={{ bars: { group1: ['country', { field: 'city', default: { colors: ['red'] } }] } }}
      >
        {DASHBOARD}
      </IMProvider>
    );
    const { rerender } = await mount(app());
    await click('FR 7;');
    resetRenders();
    scans.length = 0;
    rerender(app());
    await loaded();
    expect([renders, scans, text('bars')]).toEqual([{}, [], 'Lyon 4;Paris 3;']);
  });

  test('changed ones apply, and the filters stay', async () => {
    const { engine } = salesEngine();
    const app = (props) => (
      <IMProvider engine={engine} {...props}>
        {DASHBOARD}
      </IMProvider>
    );
    const { rerender } = await mount(app());
    await click('FR 7;');
    rerender(
      app({
        rules: { kpi: { receive: false } },
        restrictions: [{ filter: 'city', add: false }],
        drill: { bars: { group1: ['country', 'city'] } },
      }),
    );
    await loaded();
    await click('Lyon 4;');
    expect([text('chips'), text('kpi')]).toEqual(['Country FR;', '63;']);
    rerender(app());
    await loaded();
    expect([text('bars'), text('kpi')]).toEqual(['DE 32;FR 7*;US 24;', '7;']);
  });

  test('two providers share it, but not their filters', async () => {
    const { engine } = salesEngine();
    const { container } = await mount(
      <>
        <IMProvider engine={engine}>{DASHBOARD}</IMProvider>
        <IMProvider engine={engine}>
          <Chart id="kpi" />
        </IMProvider>
      </>,
    );
    await click('FR 7;');
    const totals = [...container.querySelectorAll('[data-testid=kpi]')];
    expect(totals.map((each) => each.textContent)).toEqual(['7;', '63;']);
  });
});

describe('with sources', () => {
  const app = (sales, props) => (
    <StrictMode>
      <IMProvider sources={{ sales }} {...props}>
        {DASHBOARD}
      </IMProvider>
    </StrictMode>
  );

  test('inline sources load once, and new rows or options keep the filters', async () => {
    const { rerender } = await mount(app(SALES));
    await click('FR 7;');
    resetRenders();
    rerender(app([...SALES]));
    await loaded();
    expect(renders).toEqual({});
    rerender(app(SALES.slice(1)));
    await loaded();
    expect(text('kpi')).toBe('6;');
    rerender(app(SALES, { locale: 'fr' }));
    await loaded();
    expect([text('bars'), text('kpi')]).toEqual(['DE 32;FR 7*;US 24;', '7;']);
  });

  test('rows that are still loading are not shown as none, and keep the starting filters', async () => {
    const props = { filters: [filter('amount').in(1, 2)] };
    const { rerender } = await mount(app(undefined, props));
    expect([text('chips'), text('kpi')]).toEqual(['amount 1,2;', 'loading']);
    rerender(app(SALES, props));
    await loaded();
    expect(text('kpi')).toBe('3;');
  });

  test('a function is called once, and again when it is replaced', async () => {
    const load = vi.fn(async () => SALES);
    const { rerender } = await mount(app({ data: load }));
    rerender(app({ data: load }));
    await loaded();
    expect([text('kpi'), load.mock.calls.length]).toEqual(['63;', 1]);
    rerender(app({ data: async () => SALES.slice(1) }));
    await loaded();
    expect(text('kpi')).toBe('62;');
  });

  test("scans go to the app's QueryClient, and leave it on unmount", async () => {
    const client = new QueryClient();
    const { unmount } = await mount(
      <QueryClientProvider client={client}>{app(SALES)}</QueryClientProvider>,
    );
    const scans = () => client.getQueryCache().findAll({ queryKey: ['imkit', 'sales'] });
    expect(scans()).toHaveLength(2);
    unmount();
    expect(scans()).toEqual([]);
  });
});

describe('with url', () => {
  const FR = filter('country').in('FR');

  test('the link is read before any query, and followed until unmount', async () => {
    history.replaceState(null, '', `?filters=${await linkTo(FR)}`);
    const { engine, scans } = salesEngine();
    await engine.describe('sales');
    await mount(
      <StrictMode>
        <IMProvider engine={engine} url>
          <Chart id="bars" groupBy="country" />
        </IMProvider>
      </StrictMode>,
    );
    expect([text('bars'), scans.length]).toEqual(['FR 7;', 1]);
    await click('FR 7;');
    expect(location.search).toBe('');
    await act(
      () => new Promise((resolve) => (addEventListener('popstate', resolve), history.back())),
    );
    expect(text('bars')).toBe('FR 7;');
  });

  test.each([true, false])(
    'a page from the server hydrates (server saw the link: %s)',
    async (seen) => {
      const search = `?filters=${await linkTo(FR)}`;
      history.replaceState(null, '', search);
      const app = () => (
        <IMProvider engine={salesEngine().engine} url={seen ? { initial: search } : true}>
          {DASHBOARD}
        </IMProvider>
      );
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = renderToString(app());
      expect(text('chips')).toBe(seen ? 'Country FR;' : '');
      await mount(app(), { container, hydrate: true });
      expect([text('chips'), text('kpi')]).toEqual(['Country FR;', '7;']);
    },
  );
});

test('it needs exactly one of manager, engine and sources', () => {
  const { engine } = salesEngine();
  expect(failure(<IMProvider />).message).toContain('but has none');
  expect(failure(<IMProvider engine={engine} sources={{}} />).message).toContain(
    'but has engine and sources',
  );
});
