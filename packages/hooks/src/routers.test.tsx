import { act, cleanup } from '@testing-library/react';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StrictMode, useEffect } from 'react';
import * as Router from 'react-router';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { recipe } from '../test/recipe';
import { salesEngine, settle } from '../test/sales';
import { Chart, click, mount, text } from '../test/visuals';
import { IMProvider } from '.';

// The recipe imports the whole package, whose charts take seconds to load.
vi.mock('imkit', () => import('.'));
const folder = mkdtempSync(join(import.meta.dirname, '../test/recipe-'));
writeFileSync(join(folder, 'filters.tsx'), recipe('React Router'));
const { Filters } = await import(join(folder, 'filters.tsx')).finally(() =>
  rmSync(folder, { recursive: true }),
);

const { BrowserRouter, HashRouter, MemoryRouter, Link, Route, Routes, RouterProvider } = Router;
let navigate;
let dataRouter;

function Page({ name }) {
  const routerNavigate = Router.useNavigate();
  useEffect(() => void (navigate = routerNavigate));
  const { search } = Router.useLocation();
  return (
    <>
      <p data-testid="page">{name}</p>
      <p data-testid="search">{search}</p>
      <Link to="/b?tab=2">next</Link>
      <Chart key={name} id={`bars ${name}`} groupBy="country" />
      <Chart id="kpi" />
    </>
  );
}
const routes = (
  <Routes>
    <Route path="/" element={<Page name="a" />} />
    <Route path="/b" element={<Page name="b" />} />
  </Routes>
);
const inside = (Outer) => (engine) => (
  <Outer>
    <Filters engine={engine}>{routes}</Filters>
  </Outer>
);
const APPS = {
  'plain url': (engine) => (
    <IMProvider engine={engine} url>
      <BrowserRouter>{routes}</BrowserRouter>
    </IMProvider>
  ),
  BrowserRouter: inside(BrowserRouter),
  HashRouter: inside(HashRouter),
  MemoryRouter: inside(MemoryRouter),
  createBrowserRouter(engine) {
    const element = <Filters engine={engine}>{routes}</Filters>;
    dataRouter?.dispose();
    dataRouter = Router.createBrowserRouter([
      { path: '*', element, loader: () => null, HydrateFallback: () => null },
    ]);
    return <RouterProvider router={dataRouter} />;
  },
};

async function expectPage(page, total) {
  const shown = () => [text('page'), text('kpi')].join(' ');
  for (let turn = 0; turn < 3 || (turn < 100 && shown() !== `${page} ${total};`); turn++)
    await act(() => settle(1));
  expect(shown()).toBe(`${page} ${total};`);
}
const go = (steps) => act(async () => void navigate(steps));

beforeEach(() => history.pushState(null, '', '/'));
afterEach(() => dataRouter?.dispose());

describe.each(Object.keys(APPS))('%s', (name) => {
  const open = () => mount(<StrictMode>{APPS[name](salesEngine().engine)}</StrictMode>);

  test('filters survive a link, Back, Forward and a reload', async () => {
    await open();
    await expectPage('a', 63);
    await click('FR 7;');
    await expectPage('a', 7);
    await click('next');
    await expectPage('b', 7);
    expect(name === 'plain url' ? location.search : text('search')).toMatch(/^\?tab=2&filters=1\./);
    for (const [steps, page, total] of [
      [-1, 'a', 7],
      [-1, 'a', 63],
      [2, 'b', 7],
    ]) {
      await go(steps);
      await expectPage(page, total);
    }
    if (name !== 'MemoryRouter') {
      cleanup();
      await open();
      await expectPage('b', 7);
    }
    await go('/?filters=1');
    await expectPage('a', 63);
  });
});

test('a provider inside a route leaves its filters behind with its page', async () => {
  const own = (name) => (
    <IMProvider key={name} engine={salesEngine().engine} url>
      <Page name={name} />
    </IMProvider>
  );
  await mount(
    <BrowserRouter>
      <Routes>
        <Route path="/" element={own('a')} />
        <Route path="/b" element={own('b')} />
      </Routes>
    </BrowserRouter>,
  );
  await click('FR 7;');
  // The old page outlives the navigation, as it does while the new one loads.
  await act(async () => (navigate('/b'), settle(1)));
  await expectPage('b', 63);
  expect(location.search).toBe('');
  await go(-1);
  await expectPage('a', 7);
});
