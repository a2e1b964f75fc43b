import { expect, test } from 'vitest';
import { bundle, HEADLESS, ONE_CHART, viewLibraries } from './bundle';

test('one bar chart brings no other chart type, no UI kit and no WebAssembly', async () => {
  const app = await bundle(ONE_CHART);
  expect(app).toMatchObject({ chartTypes: ['bar'], hasWasm: false });
  expect(app.libraries).toEqual(expect.arrayContaining(['react', 'echarts']));
  expect(app.libraries.filter((name) => /aria|virtual|topojson|d3/.test(name))).toEqual([]);
}, 120_000);

test('the engine and the manager bring neither React nor ECharts', async () => {
  const headless = await bundle(HEADLESS);
  expect(headless.libraries).toContain('zustand');
  expect(viewLibraries(headless)).toEqual([]);
}, 120_000);
